using TopicBot.Assigning.Courses;
using TopicBot.Files;
using TopicBot.Files.IO;
using TopicBot.Parsing.Outcomes;
using TopicBot.Testing;

namespace TopicBot.Benchmarks.Solving;

/// <summary>Sets the integer search beside HiGHS, whole process against whole process.</summary>
internal static class SearchBenchmark
{
    private const int Draws = 3;
    private const int Runs = 3;

    private static readonly TimeSpan Allowance = TimeSpan.FromSeconds(0.5);

    /// <returns>Whether every answer was right.</returns>
    public static async Task<bool> RunAsync(string folder)
    {
        Console.WriteLine($"Groups: topicbot solve beside highs, each the median of {Runs}. The target is its time and 0.5 s");
        var allRight = true;
        foreach (var (name, course) in GivenCourses().Concat(DrawnCourses()))
        {
            var (run, status, totals) = await new CommandLine(course, folder).SolveAsync(Runs);
            Console.Write($"  {name,-28} {run.Time.TotalSeconds,5:0.00} s {run.PeakBytes / 1e6,4:0} MB  {status}");
            if (name.StartsWith("odd-one-out", StringComparison.Ordinal))
            {
                Console.WriteLine();
                allRight &= status == "impossible";
                continue;
            }

            var (theirTotals, theirTime) = await MedianOfHighsAsync(course, folder);
            var ratio = theirTime / run.Time;
            var verdict = run.Time <= theirTime + Allowance ? "met" : "MISSED";
            var agreement = totals == theirTotals ? $"both {totals}" : $"DISAGREE: {totals}; and {theirTotals}";
            Console.WriteLine($"  HiGHS {theirTime.TotalSeconds,5:0.00} s  {ratio:0.0} times faster, {verdict}; {agreement}");
            allRight &= status == "optimal" && totals == theirTotals;
        }

        return allRight;
    }

    private static async Task<(RankTotals Totals, TimeSpan Time)> MedianOfHighsAsync(Course course, string folder)
    {
        List<(RankTotals Totals, TimeSpan Time)> runs = [];
        while (runs.Count < Runs)
        {
            runs.Add(await Highs.SolveAsync(course, folder));
        }

        return runs.OrderBy(run => run.Time).ElementAt(Runs / 2);
    }

    private static IEnumerable<(string Name, Course Course)> DrawnCourses()
    {
        (string Name, Func<Random, int, Course> Draw, int Students)[] shapes =
        [
            ("pairs", GroupClass.Pairs, 300),
            ("pairs", GroupClass.Pairs, 600),
            ("supervised", GroupClass.Supervised, 300),
            ("supervised", GroupClass.Supervised, 1000),
            ("odd-one-out", GroupClass.OddOneOut, 1000),
        ];
        return shapes.SelectMany(shape => Enumerable.Range(1, Draws)
            .Select(seed => ($"{shape.Name}-{shape.Students}, draw {seed}", shape.Draw(new(seed), shape.Students))));
    }

    private static IEnumerable<(string Name, Course Course)> GivenCourses()
    {
        if (Needs.FindShared("hard") is not { } hard || Needs.FindShared("cases/odense-2016") is not { } odense)
        {
            Console.WriteLine("  The reference courses are skipped: ../shared is not here");
            return [];
        }

        return Directory.GetDirectories(hard).Order().Append(odense).Select(tables => (Path.GetFileName(tables), Read(tables)));
    }

    private static Course Read(string tables)
    {
        SourceFile Open(string name) => new(name, File.ReadAllBytes(Path.Combine(tables, name)));
        static T Accept<T>(ParseOutcome<T> outcome) => ((ParseSuccess<T>)outcome).Value;

        var course = Accept(CourseReader.ReadTopics(Open("topics.csv"), today: new(2027, 1, 1)));
        course = course with { Students = Accept(CourseReader.ReadStudents(Open("rankings.csv"), course.Menu)) };
        if (!File.Exists(Path.Combine(tables, "rules.csv")))
        {
            return course;
        }

        return Accept(CourseReader.ReadRules(Open("rules.csv"), course)).AddTo(course);
    }
}
