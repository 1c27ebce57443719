using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning;

/// <summary>Lists a course's side rules, in an order that owes nothing to the order of its rows.</summary>
internal static class SideRules
{
    public static IEnumerable<ISideRule> OfMenu(Problem problem, Seating seating)
    {
        var course = problem.Course;
        var themes = course.ThemesInForce()
            .Where(each => each.Theme.Max < each.Topics.Count)
            .OrderBy(each => each.Theme.Name, StringComparer.Ordinal)
            .Select(each => new ThemeLimit(seating, problem.IndicesOf(each.Topics), each.Theme.Max!.Value));
        var supervisors = course.SupervisorsInForce()
            .OrderBy(each => each.Name, StringComparer.Ordinal)
            .Select(each => new SupervisorLimit(seating, problem.IndicesOf(each.Topics), each.Max));
        var teams = Enumerable.Range(0, problem.Topics.Length)
            .Where(topic => seating.TeamSize(topic) > 1)
            .Select(topic => new TeamMinimum(seating, topic));
        return [.. themes, .. supervisors, .. teams];
    }

    public static IEnumerable<ISideRule> OfPeople(Problem problem, Network network, Choices choices) => problem.Links
        .OrderBy(link => link.Kind)
        .ThenBy(link => string.Join('\n', link.Members.Select(member => member.Id)), StringComparer.Ordinal)
        .Select(ISideRule (link) =>
        {
            int[][] arcsByTopic =
                [.. link.Members.SelectMany(choices.ArcsOf).GroupBy(arc => network.Arcs[arc].Topic, (_, arcs) => arcs.ToArray())];
            return link.Kind == PersonalRuleKind.Together
                ? new KeptTogether(arcsByTopic, link.Members.Length)
                : new KeptApart(arcsByTopic);
        });
}
