using System.Text.Json.Nodes;
using TopicBot.Testing;

namespace TopicBot.Benchmarks.Solving;

/// <summary>Times the reference courses beside the program's start-up. The tests check their figures.</summary>
internal static class ReferenceCourseBenchmark
{
    private const int Runs = 5;

    /// <returns>Whether every answer was right.</returns>
    public static async Task<bool> RunAsync(string title, string pattern)
    {
        Console.WriteLine($"{title}: topicbot solve beside topicbot --version, each the median of {Runs}");
        if (Needs.FindShared("courses") is not { } courses)
        {
            Console.WriteLine("  They are skipped: ../shared is not here");
            return true;
        }

        var allRight = true;
        var startUp = await StartUpAsync();
        foreach (var folder in Directory.GetDirectories(courses, pattern).Order())
        {
            var entries = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(folder, "expected.json")))!.AsArray();
            foreach (var expected in entries)
            {
                var status = await TimeAsync(folder, [.. expected!["flags"]!.AsArray().GetValues<string>()], startUp);
                allRight &= status == (expected["impossible"] is null ? "optimal" : "impossible");
            }
        }

        return allRight;
    }

    /// <summary>Prints one row for the course whose files are in the folder.</summary>
    /// <returns>The status of its solve.</returns>
    public static async Task<string> TimeAsync(string folder, string[] flags, TimeSpan startUp)
    {
        var run = await CommandLine.MedianAsync(Runs, ["solve", .. Files(folder), .. flags, "--seed", "1", "--format", "json"]);
        var status = (string)JsonNode.Parse(run.Output)!["status"]!;
        var name = string.Join(' ', flags.Prepend(Path.GetFileName(folder)));
        Console.WriteLine($"  {name,-62} {run.Time.TotalSeconds,5:0.00} s  {run.Time / startUp,4:0.0} start-ups"
            + $" {run.PeakBytes / 1e6,4:0} MB  {status}");
        return status;
    }

    public static async Task<TimeSpan> StartUpAsync() => (await CommandLine.MedianAsync(Runs, ["--version"])).Time;

    private static string[] Files(string folder)
    {
        string PathOf(string name) => Path.Combine(folder, $"{name}.csv");

        string[] flagged = ["students", "rules", "roles"];
        var further = flagged.Where(name => File.Exists(PathOf(name))).SelectMany(name => new[] { $"--{name}", PathOf(name) });
        return [PathOf("topics"), PathOf("rankings"), .. further];
    }
}
