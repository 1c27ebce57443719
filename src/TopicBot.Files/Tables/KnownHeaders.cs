namespace TopicBot.Files.Tables;

/// <summary>The wordings by which columns are known.</summary>
internal sealed class KnownHeaders<T>
    where T : struct, Enum
{
    private readonly Dictionary<string, (T Meaning, int Priority)> byKey = [];

    /// <param name="meanings">For each meaning, its wordings between commas, the surest first.</param>
    public KnownHeaders(params IEnumerable<(T Meaning, string Wordings)> meanings)
    {
        foreach (var (meaning, wordings) in meanings)
        {
            foreach (var (priority, wording) in wordings.Split(',').Index())
            {
                byKey.Add(HeaderText.Key(wording), (meaning, priority));
            }
        }
    }

    public T? Meaning(string header)
    {
        if (byKey.TryGetValue(HeaderText.Key(header), out var found))
        {
            return found.Meaning;
        }

        return null;
    }

    /// <summary>The columns of each meaning, the surest first.</summary>
    public ILookup<T, int> Columns(TableRow header)
    {
        List<(int Column, T Meaning, int Priority)> known = [];
        foreach (var (column, cell) in header.Cells.Index())
        {
            if (byKey.TryGetValue(HeaderText.Key(cell), out var found))
            {
                known.Add((column, found.Meaning, found.Priority));
            }
        }

        return known.OrderBy(each => each.Priority).ToLookup(each => each.Meaning, each => each.Column);
    }

    /// <summary>The index of the row near the top that names the most columns, among those that name enough; or null.</summary>
    public int? FindHeader(TextTable table, Func<ILookup<T, int>, bool> isEnough)
    {
        var candidates = table.Rows.Take(TextTable.HeaderDepth)
            .Select((row, index) => (Index: index, Columns: Columns(row), IsWide: row.Filled > 1))
            .Where(row => isEnough(row.Columns))
            .ToList();
        if (candidates.Count == 0)
        {
            return null;
        }

        return candidates.MaxBy(row => (row.Columns.Count, row.IsWide)).Index;
    }
}
