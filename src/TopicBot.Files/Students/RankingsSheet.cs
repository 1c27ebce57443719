using TopicBot.Assigning.Courses;
using TopicBot.Files.Sheets;

namespace TopicBot.Files.Students;

/// <summary>A class's rankings as a table, with a column for each choice.</summary>
internal static class RankingsSheet
{
    public const string Name = "Rankings";

    private static readonly string[] LeadingHeaders = ["student", "id", "vetoes"];

    /// <param name="codes">The menu's. The solver passes over topics that left it, and the reader would refuse them.</param>
    public static OutputSheet Of(IReadOnlyList<Student> students, HashSet<string> codes)
    {
        var rows = students.Select(student => RowOf(student, codes)).ToList();
        var choices = rows.Select(row => row.Length - LeadingHeaders.Length).Append(1).Max();
        return new(Name, [.. LeadingHeaders, .. Enumerable.Range(1, choices).Select(place => $"choice {place}")], rows);
    }

    private static object?[] RowOf(Student student, HashSet<string> codes)
    {
        var vetoes = string.Join("; ", student.Vetoes.Where(codes.Contains));
        var tiers = student.Ranking.Tiers.Select(tier => string.Join('=', tier.Where(codes.Contains)));
        return [student.Name, student.Id, vetoes, .. tiers.Where(tier => tier.Length > 0)];
    }
}
