using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;
using static TopicBot.Assigning.Tests.Support.TestCourses;
using Picks = System.Collections.Generic.Dictionary<string, string>;

namespace TopicBot.Assigning.Tests.Support;

/// <summary>The rules once more, by trying every assignment. It shares no logic with the solver or the checker.</summary>
internal static class BruteForce
{
    /// <summary>Every way to give each student a group, by student id. A topic's first is "T1", and its second "T1#2".</summary>
    /// <param name="keep">Its groups may go on under their numbers.</param>
    public static IEnumerable<Picks> All(Course course, Picks keep = null)
    {
        var numbered = course.Menu.Topics.SelectMany(topic =>
            Enumerable.Range(1, topic.MaxGroups).Select(number => PickOf(topic.Code, number)));
        var kept = (keep ?? []).Values.Where(pick => course.Menu.Topics.Any(topic => topic.Code == TopicOf(pick)));
        string[] groups = [.. numbered.Union(kept)];
        return course.Students.Aggregate<Student, IEnumerable<Picks>>(
            [[]],
            (partial, student) => partial.SelectMany(picks => groups.Select(group => new Picks(picks) { [student.Id] = group })));
    }

    public static IEnumerable<Picks> Valid(Course course, Picks keep = null) =>
        All(course, keep).Where(picks => !Broken(course, picks).Any());

    public static bool IsPossible(Course course) => Valid(course).Any();

    /// <returns>Null if the course is impossible.</returns>
    public static ReferenceScore Best(Course course, Picks keep = null) =>
        Valid(course, keep).Min(picks => new ReferenceScore(course, picks, keep));

    public static IEnumerable<RuleId> Broken(Course course, Picks picks) =>
        BrokenByTopics(course, picks).Concat(BrokenByGroups(course, picks)).Concat(BrokenByPeople(course, picks));

    private static IEnumerable<RuleId> BrokenByTopics(Course course, Picks picks)
    {
        foreach (var topic in course.Menu.Topics)
        {
            var onTopic = picks.Values.Where(pick => TopicOf(pick) == topic.Code);
            int[] sizes = [.. onTopic.CountBy(pick => pick).Select(group => group.Value)];
            if (sizes.Any(size => size > topic.Seats))
            {
                yield return new(RuleKind.Seats, topic.Code);
            }

            if (sizes.Length == 0 ? topic.Required : sizes.Min() < topic.MinSeats)
            {
                yield return new(sizes.Length == 0 ? RuleKind.RequiredTopic : RuleKind.MinSeats, topic.Code);
            }

            if (sizes.Length > topic.MaxGroups)
            {
                yield return new(RuleKind.MaxGroups, topic.Code);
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

    private static IEnumerable<RuleId> BrokenByPeople(Course course, Picks picks)
    {
        var rules = course.Rules.Index().Where(each => !Holds(each.Item, picks))
            .Select(each => RuleId.OfPersonalRule(each.Index));
        var teams = course.Students.Where(student => student.Team is not null)
            .GroupBy(student => student.Team, student => picks[student.Id])
            .Where(team => team.Distinct().Count() > 1)
            .Select(team => new RuleId(RuleKind.Team, team.Key));
        var vetoes = course.Students.Where(student => student.Vetoes.Contains(TopicOf(picks[student.Id])))
            .Select(student => RuleId.OfVeto(student.Id, TopicOf(picks[student.Id])));
        return rules.Concat(teams).Concat(vetoes);
    }

    private static bool Holds(PersonalRule rule, Picks picks)
    {
        string[] got = [.. rule.Students.Where(picks.ContainsKey).Select(id => picks[id])];
        return rule.Kind switch
        {
            PersonalRuleKind.Pin => got.All(pick => TopicOf(pick) == rule.Topic),
            PersonalRuleKind.Forbid => got.All(pick => TopicOf(pick) != rule.Topic),
            PersonalRuleKind.Together => got.All(pick => pick == got[0]),
            _ => got.DistinctBy(TopicOf).Count() == got.Length,
        };
    }

    private static int Load(Topic topic, Picks picks) => picks.Values.Count(pick => TopicOf(pick) == topic.Code);
}
