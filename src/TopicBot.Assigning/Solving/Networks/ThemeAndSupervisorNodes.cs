using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Networks;

/// <summary>
/// Themes and supervisors as nodes that bound the students passing through. A flow can state only sets that nest, and counts
/// students where a theme counts topics; side rules add what it leaves out.
/// </summary>
/// <param name="seats">By topic.</param>
internal sealed class ThemeAndSupervisorNodes(IndexedCourse course, int[] seats)
{
    /// <returns>By topic, the node that its students go on to.</returns>
    public int[] AddTo(FlowNetwork network)
    {
        var themes = BindingThemes();
        var sets = themes.Concat(NestingSupervisors(themes))
            .OrderByDescending(set => set.Topics.Length)
            .ThenBy(set => set.Topics[0]);

        // From the largest down, each set lies inside the last one that claimed its topics.
        var exits = new int[seats.Length];
        Array.Fill(exits, FlowNetwork.Hub);
        foreach (var set in sets)
        {
            var node = network.AddNode();
            var most = (int)Math.Min(set.Most, int.MaxValue);
            network.AddArc(new(node, exits[set.Topics[0]], set.Least, most) { IsTotal = true });
            foreach (var topic in set.Topics)
            {
                exits[topic] = node;
            }
        }

        return exits;
    }

    private TopicSet[] BindingThemes() =>
        [.. course.Source.ThemesInForce().Select(each => SetOf(each.Theme, each.Topics)).Where(Binds)];

    private IEnumerable<TopicSet> NestingSupervisors(TopicSet[] themes)
    {
        var themeByTopic = new TopicSet?[seats.Length];
        foreach (var theme in themes)
        {
            foreach (var topic in theme.Topics)
            {
                themeByTopic[topic] = theme;
            }
        }

        return course.Source.SupervisorsInForce()
            .Select(supervisor => new TopicSet(course.IndicesOf(supervisor.Topics), Least: 0, supervisor.Max))
            .Where(supervisor => Binds(supervisor) && Nests(supervisor, themeByTopic));
    }

    /// <summary>Of the supervisor and each theme that shares a topic with them, one holds all of the other's topics.</summary>
    private static bool Nests(TopicSet supervisor, TopicSet?[] themeByTopic) => supervisor.Topics
        .GroupBy(topic => themeByTopic[topic])
        .All(shared => shared.Key is null || shared.Count() == Math.Min(shared.Key.Topics.Length, supervisor.Topics.Length));

    private TopicSet SetOf(Theme theme, IReadOnlyList<Topic> topics)
    {
        var indices = course.IndicesOf(topics);
        var largestTopics = indices.Select(topic => (long)seats[topic]).OrderDescending().Take(theme.Max ?? indices.Length);
        return new(indices, Least: theme.Required ? 1 : 0, Most: largestTopics.Sum());
    }

    private bool Binds(TopicSet set) => set.Least > 0 || set.Most < set.Topics.Sum(topic => (long)seats[topic]);

    private sealed record TopicSet(int[] Topics, int Least, long Most);
}
