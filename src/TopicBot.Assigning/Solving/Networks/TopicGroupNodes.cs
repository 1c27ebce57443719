using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// Themes and supervisors as nodes that bound the students passing through. A flow can state only groups that nest, and counts
/// students where a theme counts topics; side rules add what it leaves out.
/// </summary>
/// <param name="seats">By topic.</param>
internal sealed class TopicGroupNodes(IndexedCourse course, int[] seats)
{
    /// <returns>By topic, the node that its students go on to.</returns>
    public int[] AddTo(FlowNetwork network)
    {
        var themes = BindingThemes();
        var groups = themes.Concat(NestingSupervisors(themes))
            .OrderByDescending(group => group.Topics.Length)
            .ThenBy(group => group.Topics[0]);

        // From the largest down, each group lies inside the last one that claimed its topics.
        var exits = new int[seats.Length];
        Array.Fill(exits, FlowNetwork.Hub);
        foreach (var group in groups)
        {
            var node = network.AddNode();
            var most = (int)Math.Min(group.Most, int.MaxValue);
            network.AddArc(new(node, exits[group.Topics[0]], group.Least, most) { IsTotal = true });
            foreach (var topic in group.Topics)
            {
                exits[topic] = node;
            }
        }

        return exits;
    }

    private TopicGroup[] BindingThemes() =>
        [.. course.Source.ThemesInForce().Select(each => GroupOf(each.Theme, each.Topics)).Where(Binds)];

    private IEnumerable<TopicGroup> NestingSupervisors(TopicGroup[] themes)
    {
        var themeByTopic = new TopicGroup?[seats.Length];
        foreach (var theme in themes)
        {
            foreach (var topic in theme.Topics)
            {
                themeByTopic[topic] = theme;
            }
        }

        return course.Source.SupervisorsInForce()
            .Select(supervisor => new TopicGroup(course.IndicesOf(supervisor.Topics), Least: 0, supervisor.Max))
            .Where(supervisor => Binds(supervisor) && Nests(supervisor, themeByTopic));
    }

    /// <summary>Of the supervisor and each theme that shares a topic with them, one holds all of the other's topics.</summary>
    private static bool Nests(TopicGroup supervisor, TopicGroup?[] themeByTopic) => supervisor.Topics
        .GroupBy(topic => themeByTopic[topic])
        .All(shared => shared.Key is null || shared.Count() == Math.Min(shared.Key.Topics.Length, supervisor.Topics.Length));

    private TopicGroup GroupOf(Theme theme, IReadOnlyList<Topic> topics)
    {
        var indices = course.IndicesOf(topics);
        var largestTopics = indices.Select(topic => (long)seats[topic]).OrderDescending().Take(theme.Max ?? indices.Length);
        return new(indices, Least: theme.Required ? 1 : 0, Most: largestTopics.Sum());
    }

    private bool Binds(TopicGroup group) => group.Least > 0 || group.Most < group.Topics.Sum(topic => (long)seats[topic]);

    private sealed record TopicGroup(int[] Topics, int Least, long Most);
}
