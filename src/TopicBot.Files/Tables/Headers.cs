using System.Text.RegularExpressions;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Text;

namespace TopicBot.Files;

internal static partial class Headers
{
    /// <summary>A header's bare words: "Min. seats (optional)", "min_seats" and "MinSeats" differ only in spaces.</summary>
    public static string Words(string header)
    {
        var words = Punctuation().Replace(Aside().Replace(Spelling.Fold(header), ""), " ").Trim();
        return words.Length > 0 ? words : header.Trim();
    }

    public static string Key(string header) => Words(header).Replace(" ", "");

    [GeneratedRegex(@"(?<=\S) ?\([^()]*\)$")]
    private static partial Regex Aside();

    [GeneratedRegex(@"[^\p{L}\p{N}]+")]
    private static partial Regex Punctuation();
}

/// <summary>The wordings by which columns are known.</summary>
/// <param name="wordings">For each meaning, its wordings between commas, the surest first.</param>
internal sealed class Headers<T>(params IEnumerable<(T Meaning, string Wordings)> wordings)
    where T : struct, Enum
{
    private readonly Dictionary<string, (T Meaning, int Doubt)> known = wordings
        .SelectMany(each => each.Wordings.Split(',').Select((wording, doubt) => (Headers.Key(wording), (each.Meaning, doubt))))
        .ToDictionary();

    public T? Meaning(string header) => known.TryGetValue(Headers.Key(header), out var found) ? found.Meaning : null;

    /// <summary>The columns of each meaning, the surest first.</summary>
    public ILookup<T, int> Columns(Row header) => header.Cells
        .Select((cell, column) => (Column: column, IsKnown: known.TryGetValue(Headers.Key(cell), out var found), Found: found))
        .Where(each => each.IsKnown)
        .OrderBy(each => each.Found.Doubt)
        .ToLookup(each => each.Found.Meaning, each => each.Column);

    /// <summary>The index of the row near the top that names the most columns, among those that name enough; or null.</summary>
    public int? Find(Table table, Func<ILookup<T, int>, bool> isEnough) => table.Rows.Take(Table.HeaderDepth)
        .Select((row, index) => (Index: (int?)index, Columns: Columns(row), row.Filled))
        .Where(row => isEnough(row.Columns))
        .OrderByDescending(row => (row.Columns.Count, row.Filled > 1))
        .FirstOrDefault().Index;
}
