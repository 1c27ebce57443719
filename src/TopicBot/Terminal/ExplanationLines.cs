using System.Globalization;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;
using TopicBot.Files.Reports;

namespace TopicBot.Terminal;

/// <summary>What is said beside an assignment, for the instructor.</summary>
internal static class ExplanationLines
{
    public static IEnumerable<string> Changes(Course course, Assignment assignment, Allocation earlier)
    {
        var topics = course.Menu.Topics.ToDictionary(topic => topic.Code);
        string NameOf(GroupKey group) => group.Topic + GroupNames.Suffix(topics.GetValueOrDefault(group.Topic), group.Number);

        var joined = 0;
        List<string[]> rows = [];
        foreach (var (student, ranked) in course.Students.Zip(assignment.Places))
        {
            var former = earlier.PlacesOf(student.Id).FirstOrDefault()?.GroupKey;
            if (former is null)
            {
                joined++;
            }

            if (former != ranked.Place.GroupKey)
            {
                var from = former is null ? "(new)" : NameOf(former);
                rows.Add(["", student.Name, $"{from} → {NameOf(ranked.Place.GroupKey)}"]);
            }
        }

        var moved = rows.Count - joined;
        var left = earlier.Students.Except(assignment.Allocation.Students).Count();
        return [$"Since the earlier result: {moved} moved, {joined} joined, {left} left.", .. TerminalLayout.Columns(rows)];
    }

    public static IEnumerable<string> WhyNot(
        Course course, Assignment assignment, Student student, IReadOnlyList<WhyNotReason> reasons)
    {
        var own = assignment.Places.First(ranked => ranked.Place.Student == student.Id);
        var lead = reasons.Count > 0 ? "Why not a better choice, in words for them:" : "They ranked nothing higher.";
        return
        [
            $"{student.Name} has {TopicName(own.Place.Topic, course)}: {RankBars.Name(student.Ranking, own.Rank)}. {lead}",
            .. reasons.Select(reason => $"  {RankBars.Name(reason.Rank)}, {TopicName(reason.Topic, course)}: {reason.Sentence}"),
        ];
    }

    public static IEnumerable<string> Objectives(Objective inUse, IReadOnlyList<ObjectiveResult> results) => TerminalLayout.Table(
        results,
        ("Objective", result => ObjectiveName(result.Objective, inUse)),
        ("First choices", result => $"{result.Spread.Firsts}"),
        ("Mean rank", result => result.Spread.Mean.ToString("0.00", CultureInfo.InvariantCulture)),
        ("Worst", result => result.Spread.Worst > 0 ? RankBars.Name(result.Spread.Worst) : null),
        ("Not ranked", result => $"{result.Spread.NotRanked}"),
        ("", result => result.IsProven ? null : "not proven"));

    public static IEnumerable<string> Costs(IReadOnlyList<RuleCost> costs)
    {
        if (costs.Count == 0)
        {
            return ["No single rule was found to cost the class anything."];
        }

        return ["What the rules cost:", .. costs.Select(cost => $"  - {cost.Sentence}")];
    }

    private static string TopicName(string code, Course course)
    {
        var title = course.Menu.Topics.First(topic => topic.Code == code).Title;
        return title == code ? code : $"{title} ({code})";
    }

    private static string ObjectiveName(Objective objective, Objective inUse)
    {
        var name = TerminalLayout.Word(objective);
        if (objective == inUse)
        {
            return $"{name} (in use)";
        }

        return name;
    }
}
