using static TopicBot.Assigning.Words;

namespace TopicBot.Assigning;

/// <summary>Checks every rule by plain counting. It knows nothing of how an assignment was found.</summary>
public static class RuleChecker
{
    /// <param name="topicByStudent">Topic code by student id. Entries for anyone outside the course are passed over.</param>
    public static IReadOnlyList<RuleViolation> Check(Course course, IReadOnlyDictionary<string, string> topicByStudent)
    {
        var menu = course.Menu.Topics.ToDictionary(topic => topic.Code);
        var placed = course.Students
            .Where(student => topicByStudent.TryGetValue(student.Id, out var code) && menu.ContainsKey(code))
            .ToDictionary(student => student.Id, student => new Seated(student, menu[topicByStudent[student.Id]]));
        var unplaced = course.Students.Count - placed.Count;
        var loads = placed.Values.CountBy(seated => seated.Topic.Code).ToDictionary();

        string[] missing = unplaced > 0 ? [$"There is no topic on the menu for {Count(unplaced, "student")}."] : [];
        var personal = course.Rules.SelectMany(rule => CheckRule(rule, placed)).Concat(CheckVetoes(placed.Values));
        return
        [
            .. missing.Concat(CheckLoads(course, loads)).Select(text => new RuleViolation(text, IsPrivate: false)),
            .. personal.Select(text => new RuleViolation(text, IsPrivate: true)),
        ];
    }

    /// <summary>The menu's rules, which depend only on how many students each topic has.</summary>
    private static IEnumerable<string> CheckLoads(Course course, Dictionary<string, int> loads)
    {
        int Load(Topic topic) => loads.GetValueOrDefault(topic.Code);

        var topics = course.Menu.Topics.Select(topic => CheckTopic(topic, Load(topic)));
        var themes = course.ThemesInForce().Select(each => CheckTheme(each.Theme, each.Topics.Count(topic => Load(topic) > 0)));
        var supervisors = course.SupervisorsInForce()
            .Where(each => each.Topics.Sum(Load) > each.Max)
            .Select(each => $"{Name(each.Name)} takes at most {Count(each.Max, "student")}, not {each.Topics.Sum(Load)}.");
        return topics.Concat(themes).Concat(supervisors).OfType<string>();
    }

    private static string? CheckTopic(Topic topic, int load) => load switch
    {
        0 => topic.Required ? $"{Name(topic)} is required, so somebody must have it." : null,
        _ when topic.Seats == 0 => $"{Name(topic)} has no seats.",
        _ when load > topic.Seats => $"{Name(topic)} has {Count(topic.Seats, "seat")}, too few for {Count(load, "student")}.",
        _ when load < topic.MinSeats => $"{Name(topic)} needs at least {topic.MinSeats} students, not {load}.",
        _ => null,
    };

    private static string? CheckTheme(Theme theme, int running) => running switch
    {
        0 => theme.Required ? $"The theme {Name(theme.Name)} is required, so somebody must have one of its topics." : null,
        _ when running > theme.Max => $"The theme {Name(theme.Name)} allows {Count(theme.Max.Value, "topic")}, not {running}.",
        _ => null,
    };

    private static IEnumerable<string> CheckRule(PersonalRule rule, Dictionary<string, Seated> placed)
    {
        Seated[] named = [.. rule.Students.Distinct().Where(placed.ContainsKey).Select(id => placed[id])];
        var topics = named.DistinctBy(seated => seated.Topic.Code).Count();
        var names = List(named.Select(seated => Name(seated.Student.Name)));
        return rule.Kind switch
        {
            PersonalRuleKind.Pin when named.Any(seated => seated.Topic.Code != rule.Topic) =>
                [$"{names} must get {rule.Topic}."],
            PersonalRuleKind.Forbid when named.Any(seated => seated.Topic.Code == rule.Topic) =>
                [$"{names} must not get {rule.Topic}."],
            PersonalRuleKind.Together when topics > 1 => [$"{names} must get the same topic."],
            PersonalRuleKind.Apart when topics < named.Length => [$"{names} must get different topics."],
            _ => [],
        };
    }

    private static IEnumerable<string> CheckVetoes(IEnumerable<Seated> placed) => placed
        .Where(seated => seated.Student.Vetoes.Contains(seated.Topic.Code))
        .Select(seated => $"{Name(seated.Student.Name)} vetoed {Name(seated.Topic)}.");

    private sealed record Seated(Student Student, Topic Topic);
}
