using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;
using Picks = System.Collections.Generic.Dictionary<string, string>;

namespace TopicBot.Assigning.Tests.Support;

/// <summary>The rules once more, by trying every assignment. It shares no logic with the solver or the checker.</summary>
internal static class BruteForce
{
    /// <summary>Every way to give each student a topic, as topic code by student id.</summary>
    public static IEnumerable<Picks> All(Course course) => course.Students.Aggregate<Student, IEnumerable<Picks>>(
        [[]],
        (partial, student) => partial.SelectMany(picks =>
            course.Menu.Topics.Select(topic => new Picks(picks) { [student.Id] = topic.Code })));

    public static IEnumerable<Picks> Valid(Course course) => All(course).Where(picks => !Broken(course, picks).Any());

    public static bool IsPossible(Course course) => Valid(course).Any();

    /// <returns>Null if the course is impossible.</returns>
    public static ReferenceScore Best(Course course, Picks keep = null) =>
        Valid(course).Min(picks => new ReferenceScore(course, picks, keep));

    public static IEnumerable<RuleId> Broken(Course course, Picks picks) =>
        BrokenByTopics(course, picks).Concat(BrokenByGroups(course, picks)).Concat(BrokenByPeople(course, picks));

    private static IEnumerable<RuleId> BrokenByTopics(Course course, Picks picks)
    {
        foreach (var topic in course.Menu.Topics)
        {
            var load = Load(topic, picks);
            if (load > topic.Seats)
            {
                yield return new(RuleKind.Seats, topic.Code);
            }

            if (load == 0 ? topic.Required : load < topic.MinSeats)
            {
                yield return new(load == 0 ? RuleKind.RequiredTopic : RuleKind.MinSeats, topic.Code);
            }
        }
    }

    private static IEnumerable<RuleId> BrokenByGroups(Course course, Picks picks)
    {
        var topics = course.Menu.Topics;
        foreach (var theme in course.Menu.Themes.Where(theme => topics.Any(topic => topic.Theme == theme.Name)))
        {
            var running = topics.Count(topic => topic.Theme == theme.Name && Load(topic, picks) > 0);
            if (running == 0 ? theme.Required : running > (theme.Max ?? course.Policy.MaxPerTheme))
            {
                yield return new(running == 0 ? RuleKind.RequiredTheme : RuleKind.ThemeMax, theme.Name);
            }
        }

        foreach (var (name, max) in course.Menu.Supervisors)
        {
            if (topics.Where(topic => topic.Supervisor == name).Sum(topic => Load(topic, picks)) > max)
            {
                yield return new(RuleKind.SupervisorMax, name);
            }
        }
    }

    private static IEnumerable<RuleId> BrokenByPeople(Course course, Picks picks) =>
    [
        .. course.Rules.Index().Where(each => !Holds(each.Item, picks))
            .Select(each => RuleId.OfPersonalRule(each.Index)),
        .. course.Students.Where(student => student.Vetoes.Contains(picks[student.Id]))
            .Select(student => RuleId.OfVeto(student.Id, picks[student.Id])),
    ];

    private static bool Holds(PersonalRule rule, Picks picks)
    {
        string[] got = [.. rule.Students.Where(picks.ContainsKey).Select(id => picks[id])];
        return rule.Kind switch
        {
            PersonalRuleKind.Pin => got.All(code => code == rule.Topic),
            PersonalRuleKind.Forbid => got.All(code => code != rule.Topic),
            PersonalRuleKind.Together => got.All(code => code == got[0]),
            _ => got.Distinct().Count() == got.Length,
        };
    }

    private static int Load(Topic topic, Picks picks) => picks.Values.Count(code => code == topic.Code);
}
