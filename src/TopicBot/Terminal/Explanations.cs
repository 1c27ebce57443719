using System.Globalization;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Files.Reports;

namespace TopicBot.Terminal;

/// <summary>What is said beside an assignment, for the instructor.</summary>
internal static class Explanations
{
    /// <param name="kept">The earlier result.</param>
    public static IEnumerable<string> Changes(Course course, Assignment assignment, Allocation kept)
    {
        var changes = course.Students
            .Zip(assignment.Places, (student, placed) =>
                (student.Name, From: kept.PlacesOf(student.Id).FirstOrDefault()?.Topic, To: placed.Place.Topic))
            .Where(change => change.From != change.To)
            .ToList();
        var joined = changes.Count(change => change.From is null);
        var left = kept.Count - (course.Students.Count - joined);
        return
        [
            $"Since the earlier result: {changes.Count - joined} moved, {joined} joined, {left} left.",
            .. Layout.Columns(changes.Select(change => new[] { "", change.Name, $"{change.From ?? "(new)"} → {change.To}" })),
        ];
    }

    public static IEnumerable<string> Why(Course course, Assignment assignment, Student student, IReadOnlyList<WhyNotReason> reasons)
    {
        var own = assignment.Places.First(placed => placed.Place.Student == student.Id);
        return
        [
            $"{student.Name} has {Name(own.Place.Topic)}: {RankBars.Name(student.Ranking, own.Rank)}."
                + (reasons.Count > 0 ? " Why not a better choice, in words for them:" : " They ranked nothing higher."),
            .. reasons.Select(reason => $"  {RankBars.Name(reason.Rank)}, {Name(reason.Topic)}: {reason.Sentence}"),
        ];

        string Name(string code) =>
            course.Menu.Topics.First(topic => topic.Code == code).Title is var title && title != code
                ? $"{title} ({code})"
                : code;
    }

    public static IEnumerable<string> Objectives(Objective inUse, IReadOnlyList<ObjectiveResult> results) => Layout.Table(
        results,
        ("Objective", result => result.Objective.ToString().ToLowerInvariant() + (result.Objective == inUse ? " (in use)" : "")),
        ("First choices", result => $"{result.Spread.Firsts}"),
        ("Mean rank", result => result.Spread.Mean.ToString("0.00", CultureInfo.InvariantCulture)),
        ("Worst", result => result.Spread.Worst > 0 ? RankBars.Name(result.Spread.Worst) : null),
        ("Not ranked", result => $"{result.Spread.NotRanked}"),
        ("", result => result.IsProven ? null : "not proven"));

    public static IEnumerable<string> Costs(IReadOnlyList<RuleCost> costs) => costs.Count > 0
        ? ["What the rules cost:", .. costs.Select(cost => $"  - {cost.Sentence}")]
        : ["No single rule was found to cost the class anything."];
}
