using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Files.IO;
using TopicBot.Files.Results;
using TopicBot.Files.Roles;
using TopicBot.Files.Rules;
using TopicBot.Files.Students;
using TopicBot.Files.Tables;
using TopicBot.Files.Topics;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files;

/// <summary>Reads a course from files and pasted text as instructors have them.</summary>
public static class CourseReader
{
    /// <summary>
    /// Reads a table, an outline or a list. An outline may bring students, and our own workbook brings everything.
    /// </summary>
    /// <param name="today">Gives a year to dates that have none.</param>
    /// <param name="earlier">The menu before an edit: a title keeps its code, and no made-up code repeats one of these.</param>
    public static ParseOutcome<Course> ReadTopics(SourceFile source, LocalDate today, Menu? earlier = null) =>
        Open(source, (document, diagnostics) =>
        {
            if (CourseWorkbook.IsOurs(document))
            {
                return CourseWorkbook.ReadCourse(document, today, diagnostics);
            }

            MisplacedFiles.RefuseResult(document, "menu");
            var topics = MisplacedFiles.WithoutRules(document, "topics", diagnostics);
            return new TopicReader(topics, new(today, earlier)).Read(diagnostics);
        });

    /// <summary>
    /// Reads rankings in any layout, or a roster, whose students have empty rankings. Of what else a table says about a
    /// student, only the name, the id and the email address or login are kept.
    /// </summary>
    public static ParseOutcome<IReadOnlyList<Student>> ReadStudents(SourceFile source, Menu menu) =>
        Open(source, (document, diagnostics) =>
        {
            var finder = new TopicFinder(menu);
            if (CourseWorkbook.IsOurs(document))
            {
                return diagnostics.Result(CourseWorkbook.ReadStudents(document, finder, diagnostics));
            }

            var rest = MisplacedFiles.WithoutRules(document, "rankings or a roster", diagnostics);
            MisplacedFiles.RefuseTopicsTable(rest);
            return new StudentReader(rest, finder).Read(diagnostics)
                .Select(students => MisplacedFiles.CheckStudents(students, rest, menu));
        });

    /// <summary>
    /// Whether the source is for <see cref="ReadRules"/> and not for <see cref="ReadStudents"/>, even if it has mistakes. False
    /// for our own workbook, and for a source that cannot be opened.
    /// </summary>
    public static bool HoldsRules(SourceFile source) =>
        Open(source, (document, diagnostics) => diagnostics.Result(MisplacedFiles.HoldsRules(document)))
            is ParseSuccess<bool> { Value: true };

    /// <summary>Reads pins, forbids, who is to be together or apart, and quotas.</summary>
    /// <param name="course">Its menu, and its students, each of whom a cell may name by id, address or name.</param>
    public static ParseOutcome<RuleFile> ReadRules(SourceFile source, Course course) =>
        Open(source, (document, diagnostics) =>
        {
            var tables = document.Tables(RulesSheet.Name);
            var likeliest = tables.GroupBy(RuleHeader.IsRules).MaxBy(group => group.Key)!;
            return document.ReadOneOf(
                [.. likeliest], diagnostics, (table, fork) => fork.Result(new RuleTableReader(table, course, fork).Read()));
        });

    /// <summary>Reads students' teams, days away, tags and priority.</summary>
    /// <param name="course">Its menu, and its students, each of whom a cell may name by id, address or name.</param>
    /// <param name="today">Gives a year to days that have none, unless the menu's dates do.</param>
    /// <returns>The same students, with what the table says. Whoever it does not name stays as they are.</returns>
    public static ParseOutcome<IReadOnlyList<Student>> ReadStudentDetails(SourceFile source, Course course, LocalDate today) =>
        Open(source, (document, diagnostics) => document.ReadOneOf(
            document.Tables(StudentDetailsSheet.Name),
            diagnostics,
            (table, fork) => StudentDetailsReader.Read(table, course, today, fork)));

    /// <summary>
    /// Reads tags and priority from the columns of a roster that its owner names. Of a priority, only the order is kept.
    /// </summary>
    /// <param name="students">As they were read from the same source.</param>
    public static ParseOutcome<IReadOnlyList<Student>> ReadChosenColumns(
        SourceFile source, IReadOnlyList<Student> students, ChosenColumns chosen) =>
        Open(source, (document, diagnostics) =>
            diagnostics.Result(ChosenColumnReader.Read(document.Tables(RankingsSheet.Name), students, chosen, diagnostics)));

    /// <summary>Reads roles, with how often each student has them and how many a topic takes.</summary>
    public static ParseOutcome<RoleList> ReadRoles(SourceFile source) =>
        Open(source, (document, diagnostics) => document.ReadOneOf(
            document.Tables(RolesSheet.Name),
            diagnostics,
            (table, fork) => fork.Result(new RoleTableReader(table, fork).Read())));

    /// <summary>Reads a result that was written as CSV or XLSX.</summary>
    public static ParseOutcome<EarlierResult> ReadResult(SourceFile source) =>
        Open(source, (document, diagnostics) =>
        {
            var table = MisplacedFiles.WithoutRules(document, "a result", diagnostics).Tables(KeptSheet.Name)[0];
            return diagnostics.Result(EarlierResultReader.Read(table, diagnostics));
        });

    private static ParseOutcome<T> Open<T>(SourceFile source, Func<SourceDocument, ParseDiagnostics, ParseOutcome<T>> read)
    {
        var diagnostics = new ParseDiagnostics();
        return ParseDiagnostics.Attempt(() => read(SourceDocument.Open(source, diagnostics), diagnostics));
    }
}
