using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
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
            .Select(each => new ThemeLimitRule(menu, course.IndicesOf(each.Topics), each.Theme.Max!.Value));
        var supervisors = course.Source.SupervisorsInForce()
            .OrderBy(supervisor => supervisor.Name, StringComparer.Ordinal)
            .Select(supervisor => new SupervisorLimitRule(menu, course.IndicesOf(supervisor.Topics), supervisor.Max));
        var teams = Enumerable.Range(0, course.Topics.Length)
            .Where(topic => menu.TeamSize(topic) > 1)
            .Select(topic => new TeamMinimumRule(menu, topic));
        return [.. themes, .. supervisors, .. teams];
    }

    public static IEnumerable<ISideRule> ForStudents(IndexedCourse course, FlowNetwork network, StudentNetwork students)
    {
        var links = course.Links
            .OrderBy(link => link.Kind)
            .ThenBy(link => string.Join('\n', link.Members.Select(member => member.Id)), StringComparer.Ordinal);
        foreach (var (kind, members) in links)
        {
            int[][] arcsByTopic =
            [
                .. members.SelectMany(students.ArcsOf).GroupBy(arc => network.Arcs[arc].Topic).Select(arcs => arcs.ToArray()),
            ];
            if (kind == PersonalRuleKind.Together)
            {
                yield return new KeepTogetherRule(arcsByTopic, members.Length);
            }
            else
            {
                yield return new KeepApartRule(arcsByTopic);
            }
        }
    }
}
