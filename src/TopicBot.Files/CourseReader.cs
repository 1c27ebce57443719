using TopicBot.Assigning.Courses;
using TopicBot.Files.IO;
using TopicBot.Files.Results;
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
    /// <param name="earlier">The menu before an edit: a title keeps its code, and no made-up code repeats one of these.</param>
    public static ParseOutcome<Course> ReadTopics(SourceFile source, Menu? earlier = null) =>
        Open(source, (document, diagnostics) =>
        {
            if (CourseWorkbook.IsOurs(document))
            {
                return diagnostics.Result(CourseWorkbook.ReadCourse(document, diagnostics));
            }

            return new TopicReader(document, earlier).Read(diagnostics);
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

            return new StudentReader(document, finder).Read(diagnostics);
        });

    /// <summary>Reads pins, forbids, and who is to be together or apart.</summary>
    public static ParseOutcome<IReadOnlyList<PersonalRule>> ReadRules(SourceFile source, Course course) =>
        Open(source, (document, diagnostics) => document.ReadOneOf(
            document.Tables(RulesSheet.Name),
            diagnostics,
            (table, fork) => fork.Result(new RuleTableReader(table, course, fork).Read())));

    /// <summary>Reads a result that was written as CSV or XLSX.</summary>
    public static ParseOutcome<EarlierResult> ReadResult(SourceFile source) =>
        Open(source, (document, diagnostics) =>
        {
            var table = document.Tables(KeptSheet.Name)[0];
            return diagnostics.Result(EarlierResultReader.Read(table, diagnostics));
        });

    private static ParseOutcome<T> Open<T>(SourceFile source, Func<SourceDocument, ParseDiagnostics, ParseOutcome<T>> read)
    {
        var diagnostics = new ParseDiagnostics();
        return ParseDiagnostics.Attempt(() => read(SourceDocument.Open(source, diagnostics), diagnostics));
    }
}
