using TopicBot.Assigning.Courses;
using TopicBot.Files.Sheets;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Results;

/// <summary>
/// The students who have a <see cref="Student.MinPicks"/> of their own. It is a sheet apart, so that no column of a rankings
/// file gains a meaning.
/// </summary>
internal static class OwnPicksSheet
{
    public const string Name = "Picks asked";

    public static OutputSheet Of(IEnumerable<Student> students)
    {
        var rows = students.Where(student => student.MinPicks is not null)
            .Select(student => new object?[] { student.Id, student.MinPicks });
        return new(Name, ["id", "min-picks"], [.. rows]);
    }

    /// <summary>A row for somebody who has been taken out of the rankings is passed over.</summary>
    public static IReadOnlyList<Student> ApplyTo(IReadOnlyList<Student> students, TextTable table, ParseDiagnostics diagnostics)
    {
        Dictionary<string, int?> picksById = [];
        foreach (var row in table.Rows.Skip(1))
        {
            var picks = CellValues.Count(row[1]);
            if (picks is null)
            {
                diagnostics.Fail(table.At(row, 1), $"min-picks is {Quote(row[1])}. Write a whole number, or delete the row.");
            }

            picksById[row[0]] = picks;
        }

        return [.. students.Select(student => student with { MinPicks = picksById.GetValueOrDefault(student.Id) })];
    }
}
