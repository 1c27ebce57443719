using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files;

/// <summary>The instructor's private export: one workbook with everything that decides an assignment.</summary>
public static class CourseWorkbook
{
    internal const string RankingsSheet = "Rankings";

    /// <param name="keep">The earlier result that the assignment repaired, as in <see cref="SolveOptions.Keep"/>.</param>
    public static OutputFile Write(Course course, string title, Allocation? keep = null)
    {
        var codes = course.Menu.Topics.Select(topic => topic.Code).ToHashSet();
        List<Sheet> sheets =
        [
            SettingsSheet.Write(course, title),
            TopicSheet.Of(course.Menu),
            Rankings(course.Students, codes),
            RuleTable.Write(RulesInForce(course, codes)),
        ];
        if (keep is not null)
        {
            sheets.Add(EarlierResult.Write(keep));
        }

        return new("course-private.xlsx", Workbook.MediaType, Workbook.Write(sheets));
    }

    /// <summary>What an export holds besides its course. Null for any other source.</summary>
    public static ParseOutcome<WorkbookExtras?> ReadExtras(SourceFile source) => ParseDiagnostics.Attempt(() =>
    {
        var notes = new ParseDiagnostics();
        return notes.Result(source.Content.Span.StartsWith("PK"u8) && Document.Open(source, new()) is var document && Is(document)
            ? new WorkbookExtras(
                new SettingsSheet(document.Sheet(SettingsSheet.Name)!, notes).Title,
                document.Sheet(EarlierResult.SheetName) is { } kept ? EarlierResult.Read(kept, notes) : null)
            : null);
    });

    internal static bool Is(Document document) =>
        document.Sheet(SettingsSheet.Name) is { } settings && SettingsSheet.IsOurs(settings);

    internal static Course Read(Document document, ParseDiagnostics notes)
    {
        var settings = new SettingsSheet(document.Sheet(SettingsSheet.Name)!, notes);
        var topics = Needed(document, TopicSheet.Name);
        var header = TopicHeader.Find(topics)
            ?? throw ParseDiagnostics.Refusal($"{topics.Place} has lost its header row. Export the round again.");
        var menu = new TopicTable(topics, header, notes).ReadMenu(earlier: null, themesRunDown: false, notes);
        var course = new Course(menu, notes.HasErrors ? [] : ReadStudents(document, new(menu), notes))
        {
            Policy = settings.Policy,
            Seed = settings.Seed,
        };
        return notes.HasErrors
            ? course
            : course with { Rules = new RuleTable(Needed(document, RuleTable.SheetName), course, notes).Read() };
    }

    internal static IReadOnlyList<Student> ReadStudents(Document document, TopicFinder finder, ParseDiagnostics notes)
    {
        var form = new Responses(Needed(document, RankingsSheet), finder);
        return new ClassList(form, form.Layouts is [var layout, ..] ? layout : Layout.Roster(form.Table), notes).Read();
    }

    private static Table Needed(Document document, string sheet) =>
        document.Sheet(sheet) ?? throw ParseDiagnostics.Refusal($"{document.Name} has lost its sheet \"{sheet}\". Export the round again.");

    // The solver passes over topics that left the menu and students who left the class, and the reader would refuse them.
    private static Sheet Rankings(IReadOnlyList<Student> students, HashSet<string> codes)
    {
        List<object?[]> rows = [.. students.Select(student => (object?[])
        [
            student.Name,
            student.Id,
            string.Join("; ", student.Vetoes.Where(codes.Contains)),
            .. student.Ranking.Tiers.Select(tier => string.Join('=', tier.Where(codes.Contains))).Where(tier => tier.Length > 0),
        ])];
        string[] header = ["student", "id", "vetoes"];
        var choices = Math.Max(1, rows.Select(row => row.Length - header.Length).DefaultIfEmpty().Max());
        return new(RankingsSheet, [.. header, .. Enumerable.Range(1, choices).Select(place => $"choice {place}")], rows);
    }

    private static List<PersonalRule> RulesInForce(Course course, HashSet<string> codes)
    {
        var ids = course.Students.Select(student => student.Id).ToHashSet();
        return [.. course.Rules
            .Select(rule => rule with { Students = [.. rule.Students.Distinct().Where(ids.Contains)] })
            .Where(rule => rule.Topic is null ? rule.Students.Count > 1 : rule.Students.Count > 0 && codes.Contains(rule.Topic))];
    }
}

/// <param name="Kept">The earlier result to repair, if the export is of a repair.</param>
public sealed record WorkbookExtras(string Title, EarlierResult? Kept);
