using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Students;

/// <summary>Turns the numbers that people give as priorities, such as marks, into whole ones in the same order.</summary>
internal static class PriorityOrder
{
    /// <returns>Null for a blank cell, and for one that is reported as unreadable.</returns>
    public static decimal? ReadCell(string cell, string place, ParseDiagnostics diagnostics)
    {
        if (CellValues.IsBlank(cell))
        {
            return null;
        }

        var number = CellValues.Number(cell.TrimEnd('%', ' '));
        if (number is null)
        {
            diagnostics.Fail(place, $"{Quote(cell)} is no priority. Write a number, such as 2 or 1.7, or leave it blank.");
        }

        return number;
    }

    /// <summary>For each number, its place among them, counted from 1 for the lowest.</summary>
    public static Dictionary<decimal, int> Places(IEnumerable<decimal> numbers) =>
        numbers.Distinct().Order().Index().ToDictionary(each => each.Item, each => each.Index + 1);

    /// <summary>Whole numbers stay as they are, and so does 0, which is what everyone else has.</summary>
    public static Func<decimal, int> AsWhole(IReadOnlyList<decimal> numbers)
    {
        if (numbers.All(number => decimal.IsInteger(number) && Math.Abs(number) <= int.MaxValue))
        {
            return number => (int)number;
        }

        var places = Places(numbers.Append(0));
        return number => places[number] - places[0];
    }
}
