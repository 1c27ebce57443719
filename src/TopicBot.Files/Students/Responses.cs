using TopicBot.Parsing.Topics;

namespace TopicBot.Files;

/// <summary>A table with students in its rows, and what its cells show each column to be.</summary>
internal sealed class Responses
{
    private const int SampleSize = 40;

    private static readonly HashSet<string> Indifference =
        new(["no preference", "any", "anything", "don't care", "don't mind", "egal"], StringComparer.OrdinalIgnoreCase);

    private readonly List<string>?[] samples;

    public Responses(Table table, TopicFinder finder)
    {
        (Table, Finder, samples) = (table, finder, new List<string>?[table.Width]);
        (HeaderIndex, FirstIndex) = table.Rows.Count > 0 ? StudentHeader.Find(table, finder) : (-1, 0);
        Header = HeaderIndex < 0 ? new(0, []) : table.Rows[HeaderIndex];
        Rows = [.. table.Rows.Skip(FirstIndex)];
        Known = StudentHeader.Known.Columns(Header);
        People = new(this);
        Layouts = FindLayouts();
    }

    public Table Table { get; }

    public TopicFinder Finder { get; }

    public int HeaderIndex { get; }

    public int FirstIndex { get; }

    /// <summary>Without cells if the table has no header.</summary>
    public Row Header { get; }

    public IReadOnlyList<Row> Rows { get; }

    public ILookup<StudentColumn, int> Known { get; }

    public People People { get; }

    /// <summary>The sensible readings of the rankings. A roster has none.</summary>
    public IReadOnlyList<Layout> Layouts { get; }

    public IEnumerable<int> Columns => Enumerable.Range(0, Table.Width);

    /// <summary>The first cells of a column that hold anything.</summary>
    public List<string> Sample(int column) =>
        samples[column] ??= [.. Rows.Select(row => row[column]).Where(cell => !IsBlank(cell)).Take(SampleSize)];

    public bool IsBlank(string cell) => Cells.IsBlank(cell)
        ? Finder.WithCode(cell) is null
        : Indifference.Contains(cell) && Finder.Find(cell) is null;

    /// <summary>The column's sample has cells, and all are of this kind.</summary>
    public bool HoldsOnly(int column, Predicate<string> kind) =>
        Sample(column) is { Count: > 0 } sample && sample.TrueForAll(kind);

    private List<Layout> FindLayouts()
    {
        var free = Columns.Except(People.Columns).Except(Known[StudentColumn.Vetoes]).ToList();
        var choices = new ChoiceColumns(this, free);

        // Cells that name topics rule out a grid, unless they are numbers, which could be codes or ranks.
        var ranks = choices.Columns.SelectMany(Sample).Distinct().Where(GridCell.IsRank).ToHashSet();
        var grids = new GridColumns(this, [.. free.Except(choices.Columns.Where(column => !ranks.Overlaps(Sample(column))))]);
        if (grids.Layouts().ToList() is not { Count: > 0 } byTopic)
        {
            return PairLayout.Find(this, choices) is { } pairs ? [pairs] : [.. choices.Layouts()];
        }

        var rivals = new ChoiceColumns(
            this, [.. choices.Columns.Where(column => !grids.Columns.Contains(column) || grids.IsHeadedByNumber(column))]);
        return rivals.IsWholeRanking
            ?
            [
                .. rivals.Layouts().Select(layout =>
                    layout with { Doubt = "Either its headers or its cells could name the ranked topics." }),
                .. byTopic,
            ]
            : [.. byTopic.Select(layout => layout with { LeftOut = rivals.Columns })];
    }
}
