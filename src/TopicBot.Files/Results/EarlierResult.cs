using NodaTime;
using NodaTime.Text;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files;

/// <summary>An earlier result, to be repaired. It may name students and topics that are gone.</summary>
public sealed class EarlierResult
{
    internal const string SheetName = "Kept";

    private static readonly Headers<Column> Known = new(
        (Column.Student, "student,name"), (Column.Id, "id"), (Column.Topic, "topic,code"), (Column.Title, "title"),
        (Column.Date, "date"));

    private readonly List<Entry> entries;

    private EarlierResult(List<Entry> entries) => this.entries = entries;

    private enum Column
    {
        Student,
        Id,
        Topic,
        Title,
        Date,
    }

    /// <summary>The places, for <see cref="SolveOptions.Keep"/>. Those who left keep their old id.</summary>
    public Allocation Placements(Course course)
    {
        var (students, topics) = (new StudentFinder(course.Students), new TopicFinder(course.Menu));

        // A name finds its student only where one of the two files has no ids: a namesake who joined is someone else.
        return new(entries
            .Select(entry => (Id: students.Find(entry.Id) is { } same ? same.Id
                : students.Find(entry.Name) is { } named && (named.Id == named.Name || entry.Id == entry.Name) ? named.Id
                : entry.Id, Topic: Code(entry, topics)))
            .DistinctBy(each => each.Id)
            .Select(each => new Place(each.Id, each.Topic)));
    }

    /// <summary>The date of each topic that had one, by code.</summary>
    public IReadOnlyDictionary<string, LocalDate> Dates(Menu menu)
    {
        var topics = new TopicFinder(menu);
        return entries.Where(entry => entry.Date is not null)
            .Select(entry => (Code: Code(entry, topics), Date: entry.Date!.Value))
            .DistinctBy(each => each.Code)
            .ToDictionary();
    }

    /// <summary>The topics that somebody had and that are no longer on the menu.</summary>
    public IReadOnlyList<Topic> Withdrawn(Menu menu)
    {
        var topics = new TopicFinder(menu);
        return
        [
            .. entries.Where(entry => Find(entry, topics) is null).Select(entry => entry.Topic).DistinctBy(topic => topic.Code),
        ];
    }

    internal static Sheet Write(Allocation keep) =>
        new(SheetName, ["id", "topic"], [.. keep.Select(placed => new object?[] { placed.Student, placed.Topic })]);

    internal static EarlierResult Read(Table table, ParseDiagnostics notes)
    {
        var header = Known.Find(table, columns =>
            columns.Contains(Column.Topic) && (columns.Contains(Column.Student) || columns.Contains(Column.Id)))
            ?? throw ParseDiagnostics.Refusal(
                $"{ParseDiagnostics.Capital(table.Place)} has no columns headed \"student\" and \"topic\". "
                    + $"Use a result written with --format csv.");
        table.ReportTitle(header, notes);
        var columns = Known.Columns(table.Rows[header]);
        Dictionary<string, int> rowById = [];
        List<Entry> entries = [];
        foreach (var row in table.Rows.Skip(header + 1))
        {
            var entry = Read(row, columns, table, notes);
            if (entry.Id.Length == 0 || entry.Topic.Code.Length == 0)
            {
                notes.Fail(table.At(row), "a student or a topic is missing. Fill it in, or delete the row.");
            }
            else if (!rowById.TryAdd(entry.Id, row.Number))
            {
                notes.Fail(table.At(row), ClassList.Twice(entry.Name, $"row {rowById[entry.Id]}"));
            }

            entries.Add(entry);
        }

        return new(entries);
    }

    private static Entry Read(Row row, ILookup<Column, int> columns, Table table, ParseDiagnostics notes)
    {
        var date = LocalDatePattern.Iso.Parse(Cell(Column.Date).Split(' ')[0]);
        if (!date.Success && Cell(Column.Date).Length > 0)
        {
            notes.Warn(
                table.At(row), $"the date {ParseDiagnostics.Quote(Cell(Column.Date))} is not written as 2027-03-31, so it may shift.");
        }

        var topic = new Topic(Cell(Column.Topic), Cell(Column.Title, Column.Topic));
        return new(Cell(Column.Id, Column.Student), Cell(Column.Student, Column.Id), topic, date.Success ? date.Value : null);

        string Cell(params Column[] wanted) =>
            wanted.SelectMany(column => columns[column]).Select(at => row[at]).FirstOrDefault(cell => cell.Length > 0, "");
    }

    private static Topic? Find(Entry entry, TopicFinder topics) =>
        topics.Find(entry.Topic.Code) ?? topics.Find(entry.Topic.Title);

    private static string Code(Entry entry, TopicFinder topics) => (Find(entry, topics) ?? entry.Topic).Code;

    private sealed record Entry(string Id, string Name, Topic Topic, LocalDate? Date);
}
