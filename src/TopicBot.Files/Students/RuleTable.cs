using TopicBot.Assigning.Courses;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files;

/// <summary>The table of rules about people: the kind of rule, its students, and for a pin or a forbid the topic.</summary>
internal sealed class RuleTable(Table table, Course course, ParseDiagnostics notes)
{
    public const string SheetName = "Rules";

    private static readonly Headers<Column> Known = new(
        (Column.Rule, "rule,kind,type"), (Column.Topic, "topic,code,title"), (Column.Note, "note,notes,reason,comment,why"));

    private readonly StudentFinder students = new(course.Students);
    private readonly TopicFinder topics = new(course.Menu);

    private enum Column
    {
        Rule,
        Topic,
        Note,
    }

    public static Sheet Write(IReadOnlyList<PersonalRule> rules) => new(
        SheetName,
        ["rule", "topic", .. Enumerable.Range(1, rules.Select(rule => rule.Students.Count).DefaultIfEmpty(1).Max())
            .Select(place => $"student {place}")],
        [.. rules.Select(rule => (object?[])[rule.Kind.ToString().ToLowerInvariant(), rule.Topic, .. rule.Students])]);

    public IReadOnlyList<PersonalRule> Read()
    {
        var header = Known.Find(table, columns => columns.Contains(Column.Rule)) ?? throw ParseDiagnostics.Refusal(
            $"{ParseDiagnostics.Capital(table.Place)} has no column headed \"rule\". Start it with the header row: rule, student, topic.");
        table.ReportTitle(header, notes);
        var columns = Known.Columns(table.Rows[header]);
        var others = Enumerable.Range(0, table.Width).Except(columns.SelectMany(group => group)).ToList();
        return [.. table.Rows.Skip(header + 1).SelectMany(row =>
            Read(row, columns[Column.Rule].First(), columns[Column.Topic].Cast<int?>().FirstOrDefault(), others))];
    }

    private static PersonalRuleKind? Kind(string cell) => Headers.Key(cell) switch
    {
        "pin" or "pinned" or "assign" => PersonalRuleKind.Pin,
        "forbid" or "forbidden" or "never" => PersonalRuleKind.Forbid,
        "together" or "keeptogether" => PersonalRuleKind.Together,
        "apart" or "keepapart" or "separate" => PersonalRuleKind.Apart,
        _ => null,
    };

    private IEnumerable<PersonalRule> Read(Row row, int ruleColumn, int? topicColumn, List<int> studentColumns)
    {
        if (Kind(row[ruleColumn]) is not { } kind)
        {
            notes.Fail(
                table.At(row, ruleColumn),
                $"{ParseDiagnostics.Quote(row[ruleColumn])} is not a rule. Write pin, forbid, together or apart.");
            return [];
        }

        var names = studentColumns.SelectMany(column => Names(row[column]), (column, name) => (column, name)).ToList();
        List<string> ids = [.. names.Select(each => Id(row, each.column, each.name)).Distinct()];
        var isAboutTopic = kind is PersonalRuleKind.Pin or PersonalRuleKind.Forbid;
        if (isAboutTopic != row[topicColumn].Length > 0 || ids.Count < (isAboutTopic ? 1 : 2))
        {
            var needs = isAboutTopic ? "a student and a topic" : "two or more students, with \";\" between them, and no topic";
            notes.Fail(table.At(row), $"{ParseDiagnostics.Quote(row[ruleColumn])} needs {needs}.");
            return [];
        }

        var topic = isAboutTopic ? topics.Find(row[topicColumn]) : null;
        if (isAboutTopic && topic is null)
        {
            notes.Fail(table.At(row, topicColumn!.Value), topics.NotFound(row[topicColumn]));
        }

        return isAboutTopic ? ids.Select(id => new PersonalRule(kind, [id], topic?.Code)) : [new(kind, ids)];
    }

    private string[] Names(string cell) => students.Find(cell) is not null
        ? [cell]
        : cell.Split(
            cell.AsSpan().ContainsAny(';', '\n') ? [';', '\n'] : [',', '+', '&'],
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private string Id(Row row, int column, string name)
    {
        var student = students.Find(name);
        if (student is null)
        {
            notes.Fail(table.At(row, column), students.NotFound(name));
        }

        return student?.Id ?? name;
    }
}
