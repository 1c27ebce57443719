using System.Diagnostics;
using System.Reflection;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Simulation;
using TopicBot.Testing;

namespace TopicBot.Benchmarks.Solving;

/// <summary>Sets the solver beside the paper's method, and shows how it grows. It fails only if an answer is wrong.</summary>
internal sealed class SolverBenchmark(string folder)
{
    private bool allRight = true;

    /// <param name="parts">The names of the parts to run; all if there are none.</param>
    public static async Task<int> RunAsync(string[] parts)
    {
        var folder = Directory.CreateTempSubdirectory("topicbot-benchmark-");
        try
        {
            return await new SolverBenchmark(folder.FullName).RunPartsAsync(parts);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private async Task<int> RunPartsAsync(string[] names)
    {
        OrderedDictionary<string, Func<Task>> parts = new()
        {
            ["in-process"] = InProcessAsync,
            ["whole-process"] = WholeProcessAsync,
            ["growth"] = GrowthAsync,
            ["teams"] = TeamsAsync,
        };
        var isRelease = typeof(CourseSolver).Assembly.GetCustomAttribute<DebuggableAttribute>()?.IsJITOptimizerDisabled != true;
        if (!isRelease || !names.All(parts.ContainsKey))
        {
            Console.Error.WriteLine($"Run this with -c Release. After 'solver', name any of: {string.Join(' ', parts.Keys)}");
            return 2;
        }

        foreach (var part in parts.Where(part => names.Length == 0 || names.Contains(part.Key)))
        {
            await part.Value();
            Console.WriteLine();
        }

        return allRight ? 0 : 1;
    }

    private async Task InProcessAsync()
    {
        Console.WriteLine("100 students, complete rankings: a warm Solver.Solve (median of 51) beside glpsol");
        foreach (var course in Classes(students: 100).Take(5))
        {
            var (time, assignment) = Time(course, runs: 51, warmUp: TimeSpan.FromSeconds(1));
            await CompareAsync(course, time, RankSpread.Of(course, assignment).TotalRank);
        }
    }

    private async Task WholeProcessAsync()
    {
        Console.WriteLine("300 students, complete rankings: topicbot solve with start-up (median of 5) beside glpsol");
        foreach (var course in Classes(students: 300).Take(3))
        {
            await CommandLine.WriteTablesAsync(course, folder);
            List<(TimeSpan Time, long TotalRank)> runs = [];
            while (runs.Count < 5)
            {
                var (run, _, totalRank) = await CommandLine.SolveAsync(folder, Objective.Sum);
                runs.Add((run.Time, totalRank));
            }

            var median = runs.Order().ElementAt(runs.Count / 2);
            await CompareAsync(course, median.Time, median.TotalRank);
        }
    }

    private async Task GrowthAsync()
    {
        Console.WriteLine("Top-ten lists: Solver.Solve (median of 3), and the peak memory of topicbot solve");
        TimeSpan? before = null;
        foreach (var course in ((int[])[1_000, 10_000, 100_000]).Select(students => Classes(students, picks: 10).First()))
        {
            var (time, assignment) = Time(course, runs: 3, warmUp: before is null ? TimeSpan.FromSeconds(1) : TimeSpan.Zero);
            await CommandLine.WriteTablesAsync(course, folder);
            var (run, _, totalRank) = await CommandLine.SolveAsync(folder, Objective.Sum);
            var agreement = Agreement(RankSpread.Of(course, assignment).TotalRank, totalRank);
            var growth = before is null ? "" : $"{time / before:0.0} times the last";
            Console.WriteLine(
                $"{Size(course)} {time.TotalSeconds,8:0.000} s {growth,20} {run.PeakBytes / 1e6,6:0} MB  {agreement}");
            before = time;
        }
    }

    private async Task TeamsAsync()
    {
        Console.WriteLine("Teams, by integer search: topicbot solve with start-up");
        foreach (var name in (string[])["odense-2016", "teams-60"])
        {
            if (Needs.FindShared($"cases/{name}") is not { } tables)
            {
                Console.WriteLine($"  {name} is skipped: ../shared/cases is not here");
                continue;
            }

            foreach (var objective in Enum.GetValues<Objective>())
            {
                var (run, status, _) = await CommandLine.SolveAsync(tables, objective);
                allRight &= status == "optimal";
                Console.WriteLine($"  {name,-12} {objective,-8} {run.Time.TotalSeconds,6:0.0} s  {status}");
            }
        }
    }

    private async Task CompareAsync(Course course, TimeSpan time, long totalRank)
    {
        var glpk = await Glpk.SolveAsync(course, folder);
        Console.WriteLine($"{Size(course)} {time.TotalMilliseconds,8:0.0} ms  GLPK {glpk.Time.TotalMilliseconds,6:0} ms"
            + $"  {glpk.Time / time,4:0} times faster  {Agreement(totalRank, glpk.TotalRank)}");
    }

    private string Agreement(long one, long other)
    {
        allRight &= one == other;
        return one == other ? $"both total {one}" : $"DISAGREE: totals {one} and {other}";
    }

    private static string Size(Course course) => $"  {course.Students.Count,6} x {course.Menu.Topics.Count,-6}";

    /// <summary>The possible classes among those drawn from seeds 1, 2, 3, ...</summary>
    private static IEnumerable<Course> Classes(int students, int? picks = null) => Enumerable.Range(1, 1000)
        .Select(seed => PaperClass.Draw(new(seed), students, picks))
        .Where(course => ClashFinder.FindClash(course) is null);

    private static (TimeSpan Median, Assignment Assignment) Time(Course course, int runs, TimeSpan warmUp)
    {
        for (var warming = Stopwatch.StartNew(); warming.Elapsed < warmUp;)
        {
            CourseSolver.Solve(course);
        }

        return Enumerable.Range(0, runs)
            .Select(_ => (Start: Stopwatch.GetTimestamp(), Assignment: (Assignment)CourseSolver.Solve(course)))
            .Select(run => (Time: Stopwatch.GetElapsedTime(run.Start), run.Assignment))
            .OrderBy(run => run.Time).ElementAt(runs / 2);
    }
}
