using System.Diagnostics;
using System.Reflection;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Simulation;

namespace TopicBot.Benchmarks.Solving;

/// <summary>Sets the solver beside other methods, and shows how it grows. It fails only if an answer is wrong.</summary>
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
            ["groups"] = async () => allRight &= await SearchBenchmark.RunAsync(folder),
            ["courses"] = async () => allRight &= await ReferenceCourseBenchmark.RunAsync("Project courses", "groups-*"),
            ["seminars"] = async () => allRight &= await SeminarBenchmark.RunAsync(folder),
            ["tags"] = async () => allRight &= await TagBenchmark.RunAsync(folder),
            ["objectives"] = ObjectivesAsync,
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
        Console.WriteLine("300 students, complete rankings: topicbot solve with start-up (median of 9) beside glpsol");
        foreach (var course in Classes(students: 300).Take(3))
        {
            var (run, _, totals) = await new CommandLine(course, folder).SolveAsync(runs: 9);
            await CompareAsync(course, run.Time, totals.TotalRank);
        }
    }

    private async Task GrowthAsync()
    {
        Console.WriteLine("Top-ten lists: a solve in process, then topicbot solve with its peak memory (medians of 3)");
        (TimeSpan Solve, TimeSpan Process)? before = null;
        foreach (var course in ((int[])[1_000, 10_000, 100_000]).Select(students => Classes(students, picks: 10).First()))
        {
            var (time, assignment) = Time(course, runs: 3, warmUp: before is null ? TimeSpan.FromSeconds(1) : TimeSpan.Zero);
            var (run, _, totals) = await new CommandLine(course, folder).SolveAsync(runs: 3);
            var agreement = Agreement(RankSpread.Of(course, assignment).TotalRank, totals.TotalRank);
            Console.WriteLine($"{Size(course)} {Grown(time, before?.Solve)} {Grown(run.Time, before?.Process)}"
                + $" {run.PeakBytes / 1e6,6:0} MB  {agreement}");
            before = (time, run.Time);
        }

        static string Grown(TimeSpan time, TimeSpan? last) =>
            $"{time.TotalSeconds,8:0.000} s {(last is null ? "" : $"{time / last:0.0} times the last"),-20}";
    }

    private async Task ObjectivesAsync()
    {
        Console.WriteLine("Each objective on 300 students with groups: topicbot solve with start-up (median of 3)");
        Dictionary<string, Course> courses = new()
        {
            ["pairs"] = GroupClass.Pairs(new(1), students: 300),
            ["supervised"] = GroupClass.Supervised(new(1), students: 300),
        };
        foreach (var (name, course) in courses)
        {
            var command = new CommandLine(course, folder);
            foreach (var objective in Enum.GetNames<Objective>().Select(each => each.ToLowerInvariant()))
            {
                var (run, status, _) = await command.SolveAsync(runs: 3, "--objective", objective);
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
