using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>The cell under a topic's header: a rank, a rating, or a tick.</summary>
internal static class GridCell
{
    public static bool IsRank(string cell) => Cells.Number(cell) is not null || Ordinals.IsRankLabel(cell);

    public static bool IsMark(string cell) => IsUnranked(cell) || Value(cell) is not null;

    public static decimal? Value(string cell) =>
        Cells.Number(cell) is { } number ? number
        : cell.Split([';', ','], StringSplitOptions.TrimEntries) is var ticks && Array.TrueForAll(ticks, IsRank)
            ? ticks.Min(tick => Cells.Number(tick) ?? Ordinals.In(tick))
        : Cells.YesOrNo(cell) is true ? 1
        : Liking(cell) is { } liking ? liking
        : cell is [>= '0' and <= '9', ..] && Cells.Number(cell.Split(' ')[0]) is { } leading ? leading
        : null;

    /// <summary>The place of a rating in words, the best first; null for any other cell.</summary>
    public static int? Liking(string cell) => Headers.Key(cell) switch
    {
        "extremelyinterested" => 1,
        "veryinterested" or "loveit" => 2,
        "interested" or "quiteinterested" or "likeit" => 3,
        "somewhatinterested" or "moderatelyinterested" or "fine" or "maybe" => 4,
        "slightlyinterested" or "neutral" => 5,
        _ => null,
    };

    /// <returns>Null for a topic that the student passed over.</returns>
    public static decimal? Read(Responses form, Row row, int column, ParseDiagnostics notes)
    {
        var cell = row[column];
        if (IsUnranked(cell))
        {
            return null;
        }

        var value = Value(cell);
        if (value is null or < 0)
        {
            notes.Fail(
                form.Table.At(row, column),
                $"{ParseDiagnostics.Quote(cell)} is not a rank. Write 1 for the best, then 2, and so on, or leave it blank.");
        }

        return value;
    }

    private static bool IsUnranked(string cell) =>
        Cells.IsBlank(cell)
            || (!char.IsDigit(cell[0])
                && (Cells.YesOrNo(cell) is false
                    || Headers.Key(cell) is "unrated" or "unranked" or "notranked" or "noanswer"
                        or "notinterested" or "notatallinterested"));
}
