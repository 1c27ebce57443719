using NodaTime;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Files.IO;
using TopicBot.Files.Roles;
using TopicBot.Files.Rules;
using TopicBot.Files.Sheets;
using TopicBot.Files.Students;
using TopicBot.Files.Tables;
using TopicBot.Files.Topics;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files.Results;

/// <summary>The instructor's private export: one workbook with everything that decides an assignment.</summary>
public static class CourseWorkbook
{
    /// <param name="keep">The earlier result that the assignment repaired, as in <see cref="SolveOptions.Keep"/>.</param>
    public static OutputFile Write(Course course, string title, Allocation? keep = null)
    {
        var codes = course.Menu.Topics.Select(topic => topic.Code).ToHashSet();
        List<OutputSheet> sheets =
        [
            SettingsSheet.Of(course, title),
            TopicSheet.Of(course.Menu),
            RankingsSheet.Of(course.Students, codes),
            RulesSheet.Of(RulesInForce(course, codes), course.Policy.Quotas),
        ];
        if (course.Students.Any(student => student.MinPicks is not null))
        {
            sheets.Add(OwnPicksSheet.Of(course.Students));
        }

        if (StudentDetailsSheet.Of(course) is { } details)
        {
            sheets.Add(details);
        }

        if (course.Policy.Roles.Count > 0)
        {
            sheets.Add(RolesSheet.Of(course.Policy));
        }

        if (keep is not null)
        {
            sheets.Add(KeptSheet.Of(keep, course.Policy.Roles));
        }

        return new("course-private.xlsx", WorkbookWriter.MediaType, WorkbookWriter.Write(sheets));
    }

    /// <summary>What an export holds besides its course. Null for any other source.</summary>
    public static ParseOutcome<WorkbookExtras?> ReadExtras(SourceFile source) => ParseDiagnostics.Attempt(() =>
    {
        var diagnostics = new ParseDiagnostics();
        return diagnostics.Result(ReadExtras(source, diagnostics));
    });

    internal static bool IsOurs(SourceDocument document) =>
        document.FindSheet(SettingsSheet.Name) is { } settings && SettingsSheet.IsOurs(settings);

    internal static ParseOutcome<Course> ReadCourse(SourceDocument document, LocalDate today, ParseDiagnostics diagnostics)
    {
        var settings = new SettingsSheet(RequireSheet(document, SettingsSheet.Name), diagnostics);
        var roles = document.FindSheet(RolesSheet.Name) is { } sheet
            ? new RoleTableReader(sheet, diagnostics).Read()
            : RoleList.None;
        var policy = settings.ReadPolicy() with { Roles = roles };
        var menu = ReadMenu(RequireSheet(document, TopicSheet.Name), today, diagnostics);
        var students = ReadStudents(document, new TopicFinder(menu), diagnostics);
        if (document.FindSheet(OwnPicksSheet.Name) is { } ownPicks)
        {
            students = OwnPicksSheet.ApplyTo(students, ownPicks, diagnostics);
        }

        var course = new Course(menu, students) { Policy = policy, Seed = settings.Seed };
        if (diagnostics.HasErrors)
        {
            return diagnostics.Result(course);
        }

        if (document.FindSheet(StudentDetailsSheet.Name) is { } details)
        {
            course = course with { Students = diagnostics.Adopt(StudentDetailsReader.Read(details, course, today, diagnostics)) };
        }

        var rules = new RuleTableReader(RequireSheet(document, RulesSheet.Name), course, diagnostics).Read();
        return diagnostics.Result(rules.AddTo(course));
    }

    internal static IReadOnlyList<Student> ReadStudents(SourceDocument document, TopicFinder finder, ParseDiagnostics diagnostics)
    {
        var students = new StudentTable(RequireSheet(document, RankingsSheet.Name), finder);
        return new StudentRowReader(students, students.Layouts[0], diagnostics).Read();
    }

    private static WorkbookExtras? ReadExtras(SourceFile source, ParseDiagnostics diagnostics)
    {
        if (!source.Content.Span.StartsWith("PK"u8))
        {
            return null;
        }

        // Warnings about opening the file come with its course, and are not wanted twice.
        var document = SourceDocument.Open(source, new ParseDiagnostics());
        if (!IsOurs(document))
        {
            return null;
        }

        var title = new SettingsSheet(RequireSheet(document, SettingsSheet.Name), diagnostics).Title;
        var kept = document.FindSheet(KeptSheet.Name);
        return new(title, kept is null ? null : EarlierResultReader.Read(kept, diagnostics));
    }

    private static Menu ReadMenu(TextTable sheet, LocalDate today, ParseDiagnostics diagnostics)
    {
        var header = TopicHeader.Find(sheet)
            ?? throw ParseDiagnostics.Refusal($"{sheet.Place} has lost its header row. Export the round again.");
        var reader = new TopicTableReader(sheet, header, diagnostics);
        return diagnostics.Adopt(reader.ReadCourse(new(today, Earlier: null), themesRunDown: false, diagnostics)).Menu;
    }

    private static TextTable RequireSheet(SourceDocument document, string name) =>
        document.FindSheet(name)
        ?? throw ParseDiagnostics.Refusal($"{document.Name} has lost its sheet \"{name}\". Export the round again.");

    // The solver passes over topics that left the menu and students who left the class, and the reader would refuse them.
    private static List<PersonalRule> RulesInForce(Course course, HashSet<string> codes)
    {
        var ids = course.Students.Select(student => student.Id).ToHashSet();
        var trimmed = course.Rules.Select(rule => rule with { Students = [.. rule.Students.Distinct().Where(ids.Contains)] });
        return [.. trimmed.Where(IsInForce)];

        bool IsInForce(PersonalRule rule)
        {
            if (rule.Topic is null)
            {
                return rule.Students.Count > 1;
            }

            return rule.Students.Count > 0 && codes.Contains(rule.Topic);
        }
    }
}
