using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving.SideRules;

/// <summary>Lists a course's side rules, in an order that owes nothing to the order of its rows.</summary>
internal static class SideRuleFactory
{
    public static IEnumerable<ISideRule> ForMenu(IndexedCourse course, MenuNetwork menu)
    {
        var themes = course.Source.ThemesInForce()
            .Where(each => each.Theme.Max < each.Topics.Count)
            .OrderBy(each => each.Theme.Name, StringComparer.Ordinal)
            .Select(each => new MostRunningRule(SeatsOf(each.Topics, course, menu), each.Theme.Max!.Value));
        var supervisors = course.Source.SupervisorsInForce()
            .OrderBy(supervisor => supervisor.Name, StringComparer.Ordinal)
            .Select(supervisor => new SharedLimitRule(SeatsOf(supervisor.Topics, course, menu), supervisor.Max));
        var sizes = Enumerable.Range(0, course.Topics.Length)
            .Where(topic => menu.Seats[topic] > 1)
            .Select(topic => new HeadCountRule(menu.SeatsOf(topic), [.. menu.EntrancesOf(topic)]));
        var groups = menu.GroupNetworks.SelectMany(each => ForGroups(each.Value, course.Topics[each.Key], course.Depth));
        var quotas =
            menu.AllGates.SelectMany(gates => course.Quotas.Select((quota, index) => new QuotaRule(gates, quota, index)));
        return [.. themes, .. supervisors, .. sizes, .. groups, .. quotas];
    }

    /// <param name="classSize">Null if it is open.</param>
    public static IEnumerable<IImpliedRule> ImpliedBy(IndexedCourse course, MenuNetwork menu, int? classSize)
    {
        var requiredThemes = course.Source.ThemesInForce().Where(each => each.Theme.Required);
        foreach (var (_, topics) in requiredThemes.OrderBy(each => each.Theme.Name, StringComparer.Ordinal))
        {
            yield return new RequiredThemeRule(SeatsOf(topics, course, menu));
        }

        if (classSize is not null)
        {
            yield return new ClassSizeRule(menu, classSize.Value);
        }
    }

    public static IEnumerable<ISideRule> ForTeams(IndexedCourse course, TeamNetwork teams)
    {
        var together = course.Teams
            .Where(team => team.Size > 1)
            .Select(team => new KeepTogetherRule([.. teams.WaysOf(team).Select(way => way.Arcs)]));
        var wholeTeams = teams.Pools
            .Where(pool => pool.TeamSize > 1)
            .SelectMany(pool => pool.Exits.Select(exit => new WholeTeamsRule(exit.Arc, pool.TeamSize)));
        var apart = course.KeptApart
            .OrderBy(members => string.Join('\n', members.Select(member => member.Id)), StringComparer.Ordinal)
            .Select(members => new AtMostOneRule(ArcsByTopic(members, teams)));
        return [.. together, .. wholeTeams, .. apart];
    }

    private static List<ISideRule> ForGroups(GroupNetwork network, Topic topic, SearchDepth depth)
    {
        var wholeTeams = network.Entrances
            .Where(entrance => entrance.TeamSize > 1)
            .SelectMany(entrance => entrance.Arcs.Select(arc => new WholeTeamsRule(arc, entrance.TeamSize)));
        var sizes = network.Groups.Select(group => new HeadCountRule(group.Seats, [group.Node]));
        List<ISideRule> rules = [.. wholeTeams, .. sizes];
        if (network.Groups.Count > topic.MaxGroups)
        {
            rules.Add(new MostRunningRule([.. network.Groups.Select(group => group.Seats)], topic.MaxGroups));
        }

        if (depth == SearchDepth.Lot)
        {
            rules.AddRange(network.Groups.Select(group => new FirstSeatRule(group.Seats)));
        }

        return rules;
    }

    private static SeatChain[] SeatsOf(IEnumerable<Topic> topics, IndexedCourse course, MenuNetwork menu) =>
        Array.ConvertAll(course.IndicesOf(topics), menu.SeatsOf);

    private static int[][] ArcsByTopic(IndexedStudent[] students, TeamNetwork teams)
    {
        var arcs = students.SelectMany(student =>
        {
            var position = Array.IndexOf(student.Team!.Members, student);
            var waysToTopics = teams.WaysOf(student.Team).Where(way => way.Topic is not null);
            return waysToTopics.Select(way => (way.Topic, Arc: way.Arcs[position]));
        });
        return [.. arcs.GroupBy(each => each.Topic, each => each.Arc).Select(toTopic => toTopic.ToArray())];
    }
}
