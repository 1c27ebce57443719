using TopicBot.Assigning.Courses;
using TopicBot.Files.Responses;
using TopicBot.Files.Rules;
using TopicBot.Files.Tables;
using TopicBot.Files.Topics;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files;

/// <summary>
/// Recognises a file that was given in another's place. The readers take almost any layout, so they would make something of it.
/// </summary>
internal static class MisplacedFiles
{
    /// <summary>How the header of a result that we wrote begins.</summary>
    private static readonly string[] ResultHeader = ["student", "id", "topic", "title", "theme", "date"];

    /// <summary>A workbook may have rules beside its students, and is then a file of students.</summary>
    public static bool HoldsRules(SourceDocument document)
    {
        var byIsRules = document.Glance().ToLookup(RuleHeader.IsRules);
        return byIsRules[true].Any() && !byIsRules[false].Any(StudentHeader.HasKnownColumns);
    }

    /// <summary>Leaves out the sheets of rules, and refuses a document that has nothing else.</summary>
    /// <param name="wanted">What was to be read, such as "topics".</param>
    public static SourceDocument WithoutRules(SourceDocument document, string wanted, ParseDiagnostics diagnostics)
    {
        var byIsRules = document.Glance().ToLookup(RuleHeader.IsRules);
        if (!byIsRules[false].Any())
        {
            throw Refusal(
                $"{Capital(document.Name)} holds rules about people, not {wanted}. "
                + "Give it to --rules on the command line, or to /topics import in chat.");
        }

        foreach (var sheet in byIsRules[true])
        {
            diagnostics.Warn(sheet.Place, "this sheet holds rules about people, and was left out.");
        }

        return document with { Sheets = [.. document.Sheets.Except(byIsRules[true])] };
    }

    /// <param name="wanted">What was to be read.</param>
    public static void RefuseResult(SourceDocument document, string wanted)
    {
        if (document.Glance()[0].Rows is [var header, ..] && header.Cells.AsSpan().StartsWith(ResultHeader))
        {
            throw Refusal(
                $"{Capital(document.Name)} is a result, with who got which topic, and holds no {wanted}. "
                + "To repair a result on the command line, give it to --keep.");
        }
    }

    public static void RefuseTopicsTable(SourceDocument document)
    {
        if (document.Glance().All(IsTopicsTable))
        {
            throw TopicsAsStudents(document);
        }
    }

    /// <summary>For what only shows once it is read: a list of topics taken for students, or a result for rankings.</summary>
    public static IReadOnlyList<Student> CheckStudents(IReadOnlyList<Student> students, SourceDocument document, Menu menu)
    {
        // Without its topics, a result is a good roster.
        if (students.Any(student => student.Ranking.Count > 0))
        {
            RefuseResult(document, "rankings");
        }

        if (AreTopics(students, menu) && !document.Glance().Any(HasStudentColumn))
        {
            throw TopicsAsStudents(document);
        }

        return students;
    }

    private static bool IsTopicsTable(TextTable table)
    {
        if (TopicHeader.Find(table) is not { } index || HasStudentColumn(table))
        {
            return false;
        }

        // "Name" and "ID" head either kind of table, and a roster may have a "Section" or a "Tutor".
        var header = table.Rows[index];
        var namesTopics = header.Cells.Any(cell => HeaderText.Key(cell) is "code" or "title");
        return namesTopics
            && TopicHeader.CountKnown(header) * 2 > header.Filled
            && !header.Cells.Any(cell => HeaderText.Key(cell) == "name" || OrdinalText.HeadsChoice(cell));
    }

    /// <summary>A header that a table of topics would not have.</summary>
    private static bool HasStudentColumn(TextTable table) => table.Rows.Take(TextTable.HeaderDepth)
        .SelectMany(row => row.Cells)
        .Any(cell => StudentHeader.Known.Meaning(cell) is not null && HeaderText.Key(cell) is not ("name" or "id"));

    /// <summary>Topics may be people, as when students choose whose work to review, but those then rank others.</summary>
    private static bool AreTopics(IReadOnlyList<Student> students, Menu menu)
    {
        if (students.Any(student => student.Ranking.Count > 1))
        {
            return false;
        }

        var labels = menu.Topics.SelectMany(topic => new[] { topic.Code, topic.Title, topic.Theme })
            .OfType<string>()
            .Where(label => label.Any(char.IsLetter))
            .Select(Spelling.Fold)
            .ToHashSet();
        var namedLikeTopics = students.Count(student => labels.Contains(Spelling.Fold(student.Name)));
        return namedLikeTopics > 1 && namedLikeTopics * 2 > students.Count;
    }

    private static Exception TopicsAsStudents(SourceDocument document) => Refusal(
        $"{Capital(document.Name)} holds topics, not students. "
        + "Rankings and rosters have a row for each student, with their name in a column headed \"student\".");
}
