using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Reads a course from files and pasted text as instructors have them.</summary>
public static class CourseReader
{
    /// <summary>
    /// Reads a table, an outline or a list. An outline may bring students, and our own workbook brings everything.
    /// </summary>
    /// <param name="earlier">The menu before an edit: a title keeps its code, and no made-up code repeats one of these.</param>
    public static ParseOutcome<Course> ReadTopics(SourceFile source, Menu? earlier = null) =>
        Read(source, (document, notes) => CourseWorkbook.Is(document)
            ? notes.Result(CourseWorkbook.Read(document, notes))
            : new TopicReader(document, earlier, notes).Read());

    /// <summary>
    /// Reads rankings in any layout, or a roster, whose students have empty rankings. Only names and ids are kept.
    /// </summary>
    public static ParseOutcome<IReadOnlyList<Student>> ReadStudents(SourceFile source, Menu menu) =>
        Read(source, (document, notes) => CourseWorkbook.Is(document)
            ? notes.Result(CourseWorkbook.ReadStudents(document, new(menu), notes))
            : new StudentReader(document, new(menu), notes).Read());

    /// <summary>Reads pins, forbids, and who is to be together or apart.</summary>
    public static ParseOutcome<IReadOnlyList<PersonalRule>> ReadRules(SourceFile source, Course course) =>
        Read(source, (document, notes) => document.ReadOneOf(
            document.Tables(RuleTable.SheetName), notes, (table, own) => own.Result(new RuleTable(table, course, own).Read())));

    /// <summary>Reads a result that was written as CSV or XLSX.</summary>
    public static ParseOutcome<EarlierResult> ReadResult(SourceFile source) =>
        Read(source, (document, notes) => notes.Result(EarlierResult.Read(document.Tables(EarlierResult.SheetName)[0], notes)));

    private static ParseOutcome<T> Read<T>(SourceFile source, Func<Document, ParseDiagnostics, ParseOutcome<T>> read) => ParseDiagnostics.Attempt(() =>
    {
        var notes = new ParseDiagnostics();
        return read(Document.Open(source, notes), notes);
    });
}
