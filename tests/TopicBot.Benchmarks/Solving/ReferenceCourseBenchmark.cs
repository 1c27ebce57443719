using System.Text.Json.Nodes;
using TopicBot.Testing;

namespace TopicBot.Benchmarks.Solving;

/// <summary>Times the reference courses with groups beside the program's start-up. The tests check their figures.</summary>
internal static class ReferenceCourseBenchmark
{
    private const int Runs = 5;

    /// <returns>Whether every answer was right.</returns>
    public static async Task<bool> RunAsync()
    {
        Console.WriteLine($"Project courses: topicbot solve beside topicbot --version, each the median of {Runs}");
        if (Needs.FindShared("courses") is not { } courses)
        {
            Console.WriteLine("  They are skipped: ../shared is not here");
            return true;
        }

        var allRight = true;
        var startUp = await CommandLine.MedianAsync(Runs, ["--version"]);
        foreach (var folder in Directory.GetDirectories(courses, "groups-*").Order())
        {
            var entries = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(folder, "expected.json")))!.AsArray();
            foreach (var expected in entries)
            {
                allRight &= await TimeAsync(folder, expected!, startUp.Time);
            }
        }

        return allRight;
    }

    private static async Task<bool> TimeAsync(string folder, JsonNode expected, TimeSpan startUp)
    {
        string[] flags = [.. expected["flags"]!.AsArray().GetValues<string>()];
        var run = await CommandLine.MedianAsync(Runs, ["solve", .. Files(folder), .. flags, "--seed", "1", "--format", "json"]);
        var status = (string)JsonNode.Parse(run.Output)!["status"]!;
        var name = string.Join(' ', flags.Prepend(Path.GetFileName(folder)));
        Console.WriteLine($"  {name,-54} {run.Time.TotalSeconds,5:0.00} s  {run.Time / startUp,4:0.0} start-ups"
            + $" {run.PeakBytes / 1e6,4:0} MB  {status}");
        return status == (expected["impossible"] is null ? "optimal" : "impossible");
    }

    private static string[] Files(string folder)
    {
        string[] course = [Path.Combine(folder, "topics.csv"), Path.Combine(folder, "rankings.csv")];
        var students = Path.Combine(folder, "students.csv");
        return File.Exists(students) ? [.. course, "--students", students] : course;
    }
}
