using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;

namespace TopicBot.Benchmarks.Solving;

/// <summary>
/// The HiGHS program on a sparse integer programme: a team is one unit with variables only for what a member ranked, the rest go
/// through one pool for each size, each topic has a binary for "runs", and the shield and the ranks are one objective.
/// </summary>
/// <param name="course">With no weights, ties or theme maximums, and no rules about people but teams that share nobody.</param>
internal sealed partial class Highs(Course course)
{
    private readonly Dictionary<string, Topic> topics = course.Menu.Topics.ToDictionary(topic => topic.Code);
    private readonly long shieldWeight = course.Students.Sum(student => student.Ranking.Count + 2L);
    private readonly List<string> costs = [];
    private readonly List<string> rows = [];
    private readonly List<string> binaries = [];
    private readonly List<string> integers = [];
    private readonly List<(string Topic, string Term)> arrivals = [];

    /// <summary>The time is that of the program alone; writing the programme is not counted.</summary>
    public static async Task<(RankTotals Totals, TimeSpan Time)> SolveAsync(Course course, string folder)
    {
        var (programme, options) = (Path.Combine(folder, "class.lp"), Path.Combine(folder, "highs.txt"));
        var highs = new Highs(course);
        await File.WriteAllLinesAsync(programme, highs.Programme());
        await File.WriteAllTextAsync(options, $"mip_rel_gap = 0\nlog_file = {Path.Combine(folder, "highs.log")}\n");
        var run = await ChildProcess.RunAsync("highs", "--options_file", options, programme);
        if (Optimum().Match(run.Output) is not { Success: true } optimum)
        {
            throw new InvalidOperationException($"highs found no optimum: {run.Output}");
        }

        var cost = (long)Math.Round(double.Parse(optimum.Groups[1].Value, CultureInfo.InvariantCulture));
        return (new(cost / highs.shieldWeight, cost % highs.shieldWeight), run.Time);
    }

    private string[] Programme()
    {
        var teams = course.Students.GroupBy(student =>
            course.Rules.FirstOrDefault(rule => rule.Students.Contains(student.Id))?.Students[0] ?? student.Id);
        foreach (var ofOneSize in teams.Select(team => team.ToArray()).Index().GroupBy(unit => unit.Item.Length))
        {
            AddPool(ofOneSize.Key, [.. ofOneSize.Select(unit => AddUnit(unit.Index, unit.Item))]);
        }

        AddMenuRules();
        return ["Minimize", .. costs, "Subject To", .. rows, "Binary", .. binaries, "General", .. integers, "End"];
    }

    /// <returns>The variable by which it enters its pool.</returns>
    private string AddUnit(int number, Student[] members)
    {
        var ranked = members.SelectMany(member => member.Ranking.Codes).Distinct();
        foreach (var code in ranked.Where(code => topics[code].Seats >= members.Length).Append("pool"))
        {
            var variable = $"x{number}_{code}";
            var cost = members.Sum(member => member.Ranking.RankOf(code) ?? (shieldWeight + member.Ranking.Count + 1));
            binaries.Add(variable);
            costs.Add($"+ {cost} {variable}");
            rows.Add($"+ {variable}");
            arrivals.Add((code, $"+ {members.Length} {variable}"));
        }

        rows.Add("= 1");
        return binaries[^1];
    }

    private void AddPool(int size, string[] entries)
    {
        rows.AddRange(entries.Select(entry => $"+ {entry}"));
        foreach (var topic in course.Menu.Topics)
        {
            var variable = $"p{size}_{topic.Code}";
            integers.Add(variable);
            rows.Add($"- {variable}");
            arrivals.Add((topic.Code, $"+ {size} {variable}"));
        }

        rows.Add("= 0");
    }

    private void AddMenuRules()
    {
        var loads = arrivals.ToLookup(arrival => arrival.Topic, arrival => arrival.Term);
        foreach (var topic in course.Menu.Topics)
        {
            binaries.Add($"y{topic.Code}");
            rows.AddRange([.. loads[topic.Code], $"- {topic.Seats} y{topic.Code} <= 0"]);
            rows.AddRange([.. loads[topic.Code], $"- {topic.MinSeats} y{topic.Code} >= 0"]);
        }

        var byTheme = course.Menu.Topics.ToLookup(topic => topic.Theme);
        foreach (var theme in course.Menu.Themes.Where(theme => theme.Required))
        {
            rows.AddRange([.. byTheme[theme.Name].Select(topic => $"+ y{topic.Code}"), ">= 1"]);
        }

        var bySupervisor = course.Menu.Topics.ToLookup(topic => topic.Supervisor);
        var limited = course.Menu.Supervisors.Where(each => each.Max is not null && bySupervisor.Contains(each.Name));
        foreach (var (name, max) in limited)
        {
            rows.AddRange([.. bySupervisor[name].SelectMany(topic => loads[topic.Code]), $"<= {max}"]);
        }
    }

    [GeneratedRegex(@"Status +Optimal\s+Primal bound +(\S+)")]
    private static partial Regex Optimum();
}
