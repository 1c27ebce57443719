using System.Text.Json.Nodes;
using TopicBot.Assigning.Courses;

namespace TopicBot.Benchmarks.Solving;

/// <summary>Runs the real <c>topicbot solve</c>.</summary>
internal static class CommandLine
{
    public static async Task WriteTablesAsync(Course course, string folder)
    {
        var required = course.Menu.Themes.Where(theme => theme.Required).Select(theme => theme.Name).ToHashSet();
        var topics = course.Menu.Topics.Select(topic =>
            $"{topic.Code},{topic.Theme},{(required.Contains(topic.Theme!) ? "yes" : "")}");
        await File.WriteAllLinesAsync(Path.Combine(folder, "topics.csv"), topics.Prepend("code,theme,theme required"));

        var choices = Enumerable.Range(1, course.Students[0].Ranking.Count).Select(rank => $"choice {rank}");
        var rankings = course.Students.Select(student => string.Join(',', student.Ranking.Codes.Prepend(student.Id)));
        await File.WriteAllLinesAsync(
            Path.Combine(folder, "rankings.csv"), rankings.Prepend(string.Join(',', choices.Prepend("student"))));
    }

    /// <summary>Solves the two tables in a folder, with at most two topics a theme.</summary>
    public static async Task<(ChildProcess Run, string Status, long TotalRank)> SolveAsync(string folder, Objective objective)
    {
        var run = await ChildProcess.RunAsync(
            Path.Combine(Published.Folder, "topicbot"),
            "solve", Path.Combine(folder, "topics.csv"), Path.Combine(folder, "rankings.csv"),
            "--max-per-theme", "2", "--objective", $"{objective}".ToLowerInvariant(), "--seed", "1", "--format", "json");
        var result = JsonNode.Parse(run.Output)!;
        return (run, (string)result["status"]!, result["assignments"]!.AsArray().Sum(placed => (long?)placed!["rank"] ?? 0));
    }
}
