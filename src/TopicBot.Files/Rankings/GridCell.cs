using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Rankings;

/// <summary>The cell under a topic's header: a rank, a rating, or a tick.</summary>
internal static class GridCell
{
    public static bool IsRank(string cell) => CellValues.Number(cell) is not null || OrdinalText.IsRankLabel(cell);

    /// <summary>It could stand in a grid, with a value or as a topic passed over.</summary>
    public static bool IsMark(string cell) => IsUnranked(cell) || Value(cell) is not null;

    public static decimal? Value(string cell)
    {
        if (CellValues.Number(cell) is { } number)
        {
            return number;
        }

        // Of several ticked boxes, the best counts.
        var ticks = cell.Split([';', ','], StringSplitOptions.TrimEntries);
        if (ticks.All(IsRank))
        {
            return ticks.Min(tick => CellValues.Number(tick) ?? OrdinalText.PlaceIn(tick));
        }

        if (CellValues.YesOrNo(cell) is true)
        {
            return 1;
        }

        return WordRating(cell) ?? LeadingNumber(cell);
    }

    /// <summary>The place of a rating in words, the best first; null for any other cell.</summary>
    public static int? WordRating(string cell) => HeaderText.Key(cell) switch
    {
        "extremelyinterested" => 1,
        "veryinterested" or "loveit" => 2,
        "interested" or "quiteinterested" or "likeit" => 3,
        "somewhatinterested" or "moderatelyinterested" or "fine" or "maybe" => 4,
        "slightlyinterested" or "neutral" => 5,
        _ => null,
    };

    /// <returns>Null for a topic that the student passed over.</returns>
    public static decimal? Read(ResponseTable responses, TableRow row, int column, ParseDiagnostics diagnostics)
    {
        var cell = row[column];
        if (IsUnranked(cell))
        {
            return null;
        }

        var value = Value(cell);
        if (value is null or < 0)
        {
            diagnostics.Fail(
                responses.Table.At(row, column),
                $"{Quote(cell)} is not a rank. Write 1 for the best, then 2, and so on, or leave it blank.");
        }

        return value;
    }

    /// <summary>As in "5 - love it".</summary>
    private static decimal? LeadingNumber(string cell)
    {
        if (cell is [>= '0' and <= '9', ..])
        {
            return CellValues.Number(cell.Split(' ')[0]);
        }

        return null;
    }

    private static bool IsUnranked(string cell)
    {
        if (CellValues.IsBlank(cell))
        {
            return true;
        }

        // "0" is a no elsewhere, but here it is a number.
        if (char.IsDigit(cell[0]))
        {
            return false;
        }

        return CellValues.YesOrNo(cell) is false
            || HeaderText.Key(cell) is "unrated" or "unranked" or "notranked" or "noanswer"
                or "notinterested" or "notatallinterested";
    }
}
