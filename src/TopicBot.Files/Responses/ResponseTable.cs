using TopicBot.Files.Tables;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files.Responses;

/// <summary>A table with students in its rows, and samples of its cells to tell what each column is.</summary>
internal sealed class ResponseTable
{
    private const int SampleSize = 40;

    private static readonly HashSet<string> Indifference =
        new(["no preference", "any", "anything", "don't care", "don't mind", "egal"], StringComparer.OrdinalIgnoreCase);

    private readonly List<string>?[] samples;

    public ResponseTable(TextTable table, TopicFinder finder)
    {
        Table = table;
        Finder = finder;
        samples = new List<string>?[table.Width];
        HeaderPosition = StudentHeader.Find(table, finder);
        Header = HeaderPosition.Header is { } index ? table.Rows[index] : new(0, []);
        Rows = [.. table.Rows.Skip(HeaderPosition.FirstStudent)];
        KnownColumns = StudentHeader.Known.Columns(Header);
    }

    public TextTable Table { get; }

    public TopicFinder Finder { get; }

    public HeaderPosition HeaderPosition { get; }

    /// <summary>Without cells if the table has no header.</summary>
    public TableRow Header { get; }

    /// <summary>The rows below the header.</summary>
    public IReadOnlyList<TableRow> Rows { get; }

    public ILookup<StudentColumn, int> KnownColumns { get; }

    public IEnumerable<int> Columns => Enumerable.Range(0, Table.Width);

    /// <summary>The first cells of a column that hold anything.</summary>
    public List<string> Sample(int column) =>
        samples[column] ??= [.. Rows.Select(row => row[column]).Where(cell => !IsBlank(cell)).Take(SampleSize)];

    /// <summary>It names no topic, like "n/a" or "no preference", unless the menu has a topic of that name.</summary>
    public bool IsBlank(string cell)
    {
        if (CellValues.IsBlank(cell))
        {
            return Finder.WithCode(cell) is null;
        }

        return Indifference.Contains(cell) && Finder.Find(cell) is null;
    }

    /// <summary>The column's sample has cells, and all are of this kind.</summary>
    public bool HoldsOnly(int column, Predicate<string> kind) =>
        Sample(column) is { Count: > 0 } sample && sample.TrueForAll(kind);

    /// <summary>The first of these columns whose sample fits.</summary>
    public int? FindColumn(IEnumerable<int> columns, Predicate<List<string>> fits)
    {
        foreach (var column in columns)
        {
            if (fits(Sample(column)))
            {
                return column;
            }
        }

        return null;
    }
}
