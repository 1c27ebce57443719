using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning;

/// <summary>
/// Themes and supervisors as nodes that bound the students passing through. A flow can state only groups that nest, and counts
/// students where a theme counts topics; what it leaves out, <see cref="SideRules"/> add.
/// </summary>
internal sealed class Groups(Problem problem, int[] seats)
{
    /// <returns>By topic, the node that its students go on to.</returns>
    public int[] AddTo(Network network)
    {
        Group[] themes = [.. problem.Course.ThemesInForce().Select(each => Of(each.Theme, each.Topics)).Where(Binds)];
        var supervisors = problem.Course.SupervisorsInForce()
            .Select(each => new Group(problem.IndicesOf(each.Topics), 0, each.Max));
        var themeOf = new Group?[seats.Length];
        foreach (var theme in themes)
        {
            Array.ForEach(theme.Topics, topic => themeOf[topic] = theme);
        }

        // From the largest down, each group lies inside the last one that claimed its topics.
        var exits = new int[seats.Length];
        var nested = themes.Concat(supervisors.Where(supervisor => Binds(supervisor) && Nests(supervisor, themeOf)));
        foreach (var group in nested.OrderByDescending(group => group.Topics.Length).ThenBy(group => group.Topics[0]))
        {
            var node = network.AddNode();
            network.Add(new(node, exits[group.Topics[0]], group.Least, (int)Math.Min(group.Most, int.MaxValue)));
            Array.ForEach(group.Topics, topic => exits[topic] = node);
        }

        return exits;
    }

    private static bool Nests(Group supervisor, Group?[] themeOf) => supervisor.Topics
        .GroupBy(topic => themeOf[topic])
        .All(shared => shared.Key is null || shared.Count() == Math.Min(shared.Key.Topics.Length, supervisor.Topics.Length));

    private Group Of(Theme theme, IReadOnlyList<Topic> topics)
    {
        var indices = problem.IndicesOf(topics);
        var largest = indices.Select(topic => (long)seats[topic]).OrderDescending().Take(theme.Max ?? indices.Length);
        return new(indices, theme.Required ? 1 : 0, largest.Sum());
    }

    private bool Binds(Group group) => group.Least > 0 || group.Most < group.Topics.Sum(topic => (long)seats[topic]);

    private sealed record Group(int[] Topics, int Least, long Most);
}
