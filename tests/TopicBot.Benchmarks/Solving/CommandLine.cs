using System.Text.Json.Nodes;
using TopicBot.Assigning.Courses;

namespace TopicBot.Benchmarks.Solving;

/// <summary>Runs the real <c>topicbot solve</c> on a course, from files that it writes once.</summary>
internal sealed class CommandLine
{
    private readonly Course course;
    private readonly List<string> arguments = ["solve"];

    /// <param name="course">With no weights, ties or vetoes, and no rules about people but teams.</param>
    public CommandLine(Course course, string folder)
    {
        this.course = course;
        arguments.AddRange(Write(folder, "topics.csv", TopicRows()), Write(folder, "rankings.csv", RankingRows()));
        arguments.AddRange("--seed", "1", "--format", "json");
        if (course.Rules.Count > 0)
        {
            var teams = course.Rules.Select(rule => $"together,{string.Join(';', rule.Students)}");
            arguments.AddRange("--rules", Write(folder, "rules.csv", teams.Prepend("rule,student")));
        }

        if (course.Policy.MaxPerTheme is { } max)
        {
            arguments.AddRange("--max-per-theme", $"{max}");
        }
    }

    /// <summary>The run of <c>topicbot</c> whose time is the median of so many.</summary>
    public static async Task<ChildProcess> MedianAsync(int runs, string[] arguments)
    {
        List<ChildProcess> finished = [];
        while (finished.Count < runs)
        {
            finished.Add(await ChildProcess.RunAsync(Path.Combine(Published.Folder, "topicbot"), arguments));
        }

        return finished.OrderBy(run => run.Time).ElementAt(runs / 2);
    }

    public async Task<(ChildProcess Run, string Status, RankTotals Totals)> SolveAsync(int runs, params string[] flags)
    {
        var median = await MedianAsync(runs, [.. arguments, .. flags]);
        var result = JsonNode.Parse(median.Output)!;
        long?[] ranks = [.. result["assignments"]!.AsArray().Select(placed => (long?)placed!["rank"])];
        var total = ranks.Zip(course.Students, (rank, student) => rank ?? (student.Ranking.Count + 1)).Sum();
        return (median, (string)result["status"]!, new(ranks.Count(rank => rank is null), total));
    }

    private static string Write(string folder, string name, IEnumerable<string> lines)
    {
        var path = Path.Combine(folder, name);
        File.WriteAllLines(path, lines);
        return path;
    }

    private IEnumerable<string> TopicRows()
    {
        var required = course.Menu.Themes.Where(theme => theme.Required).ToDictionary(theme => theme.Name, _ => "yes");
        var limits = course.Menu.Supervisors.ToDictionary(supervisor => supervisor.Name, supervisor => supervisor.Max);
        return course.Menu.Topics
            .Select(topic => $"{topic.Code},{topic.Theme},{required.GetValueOrDefault(topic.Theme ?? "")},"
                + $"{topic.Seats},{topic.MinSeats},{topic.Supervisor},{limits.GetValueOrDefault(topic.Supervisor ?? "")}")
            .Prepend("code,theme,theme required,seats,min seats,supervisor,supervisor max");
    }

    private IEnumerable<string> RankingRows()
    {
        var choices = Enumerable.Range(1, course.Students.Max(student => student.Ranking.Count)).Select(rank => $"choice {rank}");
        return course.Students.Select(student => string.Join(',', student.Ranking.Codes.Prepend(student.Id)))
            .Prepend(string.Join(',', choices.Prepend("student")));
    }
}
