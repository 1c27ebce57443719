using TopicBot.Assigning.Courses;
using TopicBot.Files.Students;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Rules;

/// <summary>
/// Reads quotas, and rules about people: the kind of rule, its students, and for a pin or a forbid the topic and role.
/// </summary>
internal sealed class RuleTableReader(TextTable table, Course course, ParseDiagnostics diagnostics)
{
    private readonly StudentFinder students = new(course.Students);
    private readonly TopicFinder topics = new(course.Menu);

    public RuleFile Read()
    {
        if (RuleHeader.Find(table) is not { } header)
        {
            throw ParseDiagnostics.Refusal(
                $"{Capital(table.Place)} has no column headed \"rule\". Start it with the header row: rule, student, topic.");
        }

        table.WarnOfRowsAbove(header, diagnostics);
        var known = RuleHeader.Known.Columns(table.Rows[header]);
        var ruleColumn = known[RuleColumn.Rule].First();
        var topicColumn = known[RuleColumn.Topic].Cast<int?>().FirstOrDefault();
        var studentColumns = StudentColumns(header, known);
        List<PersonalRule> rules = [];
        var quotas = new QuotaRowReader(table, known, diagnostics);
        foreach (var row in table.Rows.Skip(header + 1))
        {
            if (RuleHeader.ReadQuotaKind(row[ruleColumn]) is { } kind)
            {
                quotas.Read(row, kind, namesMore: studentColumns.Any(column => !CellValues.IsBlank(row[column])));
                continue;
            }

            if (RuleHeader.ReadKind(row[ruleColumn]) is not null && !quotas.CheckHasNoTag(row))
            {
                continue;
            }

            var role = ReadRole(row, known[RuleColumn.Role].Cast<int?>().FirstOrDefault());
            rules.AddRange(ReadRow(row, ruleColumn, topicColumn, studentColumns, role));
        }

        return new(rules, quotas.Quotas);
    }

    /// <summary>Students may stand under any header, so a column is left out only if nothing in it points to them.</summary>
    private List<int> StudentColumns(int header, ILookup<RuleColumn, int> known)
    {
        var (headers, rows) = (table.Rows[header], table.Rows.Skip(header + 1).ToList());
        bool MayHoldStudents(int column) => headers[column].Length == 0
            || HeaderText.Key(headers[column]).StartsWith("student", StringComparison.Ordinal)
            || rows.Exists(row => students.SplitNames(row[column]).Any(name => students.Find(name) is not null));

        var unknown = Enumerable.Range(0, table.Width).Except(known.SelectMany(columns => columns)).ToList();
        var kept = unknown.FindAll(MayHoldStudents);

        // Names that are all misspelt are to be reported as such.
        if (kept.Count == 0 && rows.Exists(row => RuleHeader.ReadKind(row[known[RuleColumn.Rule].First()]) is not null))
        {
            return unknown;
        }

        foreach (var column in unknown.Except(kept).Where(column => rows.Exists(row => row[column].Length > 0)))
        {
            diagnostics.Warn(
                table.At(headers, column), $"the column {Quote(headers[column])} names no student, and was left out.");
        }

        return kept;
    }

    private IEnumerable<PersonalRule> ReadRow(
        TableRow row, int ruleColumn, int? topicColumn, List<int> studentColumns, string? role)
    {
        var word = Quote(row[ruleColumn]);
        if (RuleHeader.ReadKind(row[ruleColumn]) is not { } kind)
        {
            diagnostics.Fail(
                table.At(row, ruleColumn), $"{word} is not a rule. Write pin, forbid, together, apart, at least or at most.");
            return [];
        }

        var ids = ReadStudentIds(row, studentColumns);
        var hasTopic = row[topicColumn].Length > 0;
        if (kind is PersonalRuleKind.Pin or PersonalRuleKind.Forbid)
        {
            if (!hasTopic || ids.Count == 0)
            {
                diagnostics.Fail(table.At(row), $"{word} needs a student and a topic.");
                return [];
            }

            var code = ReadTopicCode(row, topicColumn!.Value);
            return ids.Select(id => new PersonalRule(kind, [id], code) { Role = role });
        }

        if (hasTopic || role is not null || ids.Count < 2)
        {
            var unwanted = role is null ? "topic" : "topic or role";
            diagnostics.Fail(table.At(row), $"{word} needs two or more students, with \";\" between them, and no {unwanted}.");
            return [];
        }

        return [new(kind, ids)];
    }

    private string? ReadRole(TableRow row, int? column)
    {
        if (CellValues.IsBlank(row[column]))
        {
            return null;
        }

        var role = course.Policy.Roles.Find(row[column]);
        if (role is null)
        {
            diagnostics.Fail(table.At(row, column!.Value), course.Policy.Roles.NotFound(row[column]));
        }

        return role?.Name;
    }

    private string? ReadTopicCode(TableRow row, int column)
    {
        var topic = topics.Find(row[column]);
        if (topic is null)
        {
            diagnostics.Fail(table.At(row, column), topics.NotFound(row[column]));
        }

        return topic?.Code;
    }

    private List<string> ReadStudentIds(TableRow row, List<int> columns)
    {
        List<string> ids = [];
        foreach (var column in columns)
        {
            foreach (var name in students.SplitNames(row[column]))
            {
                var student = students.Find(name);
                if (student is null)
                {
                    diagnostics.Fail(table.At(row, column), students.NotFound(name));
                }

                ids.Add(student?.Id ?? name);
            }
        }

        return [.. ids.Distinct()];
    }
}
