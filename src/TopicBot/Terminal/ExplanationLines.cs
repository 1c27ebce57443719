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
        string NameOf(Place place) =>
            place.Topic + GroupNames.Suffix(topics.GetValueOrDefault(place.Topic), place.Group) + AsRole(course, place.Role);

        List<string[]> rows = [];
        var moved = 0;
        foreach (var student in course.Students)
        {
            var changes = PlaceChange.Between(earlier.PlacesOf(student.Id), assignment.Allocation.PlacesOf(student.Id));
            moved += changes.Count > 0 && earlier.HasStudent(student.Id) ? 1 : 0;
            foreach (var (former, next) in changes)
            {
                var from = former is null ? "(new)" : NameOf(former);
                var to = next is null ? "(none)" : NameOf(next);
                rows.Add(["", student.Name, $"{from} → {to}"]);
            }
        }

        var joined = assignment.Allocation.Students.Except(earlier.Students).Count();
        var left = earlier.Students.Except(assignment.Allocation.Students).Count();
        return [$"Since the earlier result: {moved} moved, {joined} joined, {left} left.", .. TerminalLayout.Columns(rows)];
    }

    /// <param name="isNamed">False beside a result for the class.</param>
    public static IEnumerable<string> Waiting(Course course, IReadOnlyList<string> ids, bool isNamed)
    {
        var names = course.Students.ToDictionary(student => student.Id, student => student.Name);
        var rows = ids.Select((id, index) => new[] { "", $"{index + 1}", names[id] });
        return [TagText.Waiting(ids.Count), .. isNamed ? TerminalLayout.Columns(rows) : []];
    }

    public static IEnumerable<string> WhyNot(
        Course course, Assignment assignment, Student student, IReadOnlyList<WhyNotReason> reasons)
    {
        if (assignment.Waiting.ToList().IndexOf(student.Id) is >= 0 and var index)
        {
            return [$"{student.Name} is number {index + 1} on the waiting list. {TagText.WhyWaiting(course.HasPriorities())}"];
        }

        string Named(string code, string? role) => TopicName(code, course) + AsRole(course, role);

        var own = assignment.Places.Where(ranked => ranked.Place.Student == student.Id)
            .Select(ranked => $"{Named(ranked.Place.Topic, ranked.Place.Role)}: {RankBars.Name(student.Ranking, ranked.Rank)}")
            .DefaultIfEmpty("no topic");
        var lead = reasons.Count > 0 ? "Why not a better choice, in words for them:" : "They ranked nothing higher.";
        return
        [
            $"{student.Name} has {string.Join("; ", own)}. {lead}",
            .. reasons.Select(reason => $"  {RankBars.Name(reason.Rank)}, {Named(reason.Topic, reason.Role)}: {reason.Sentence}"),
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

    private static string AsRole(Course course, string? role) => English.AsRole(course.Policy.Roles.NameOf(role));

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
