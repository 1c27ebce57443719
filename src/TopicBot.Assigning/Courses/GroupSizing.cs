namespace TopicBot.Assigning.Courses;

/// <summary>
/// Writes a course's group size and groups a topic into the topics that state none, so that all else need only read the topics.
/// </summary>
public static class GroupSizing
{
    public static Menu SizedBy(this Menu menu, CoursePolicy policy) => menu.WithTopics(topic => topic.SizedBy(policy));

    public static Topic SizedBy(this Topic topic, CoursePolicy policy)
    {
        if (!topic.StatesMaxGroups && topic.MinSeats <= GroupSize.Largest)
        {
            topic = topic with { MaxGroups = policy.MaxGroups };
        }

        if (topic.StatesSize())
        {
            return topic;
        }

        if (policy.GroupSize is not var (least, most))
        {
            return topic with { MinSeats = 1, Seats = 1, SizeSource = SizeSource.Plain };
        }

        return topic with { MinSeats = least, Seats = most, SizeSource = SizeSource.Course };
    }

    /// <summary>The menu as its author wrote it, without what the course filled in.</summary>
    public static Menu AsStated(this Menu menu) => menu.SizedBy(new());

    /// <summary>It has a group size, teams, or a topic that takes several groups.</summary>
    public static bool HasGroups(this Course course) =>
        course.Policy.GroupSize is not null || course.Menu.HasTopicWithSeveralGroups() || course.Teams().Any();

    public static bool HasTopicWithSeveralGroups(this Menu menu) => menu.Topics.Any(topic => topic.MaxGroups > 1);

    public static bool StatesSize(this Topic topic) =>
        topic.SizeSource != SizeSource.Course && topic is not { SizeSource: SizeSource.Plain, Seats: 1, MinSeats: 1 };

    /// <summary>The topic with a size of its own.</summary>
    public static Topic WithSize(this Topic topic, int least, int most) =>
        topic with { MinSeats = least, Seats = most, SizeSource = most == 1 ? SizeSource.SingleSeat : SizeSource.Plain };

    /// <summary>Its seats in all its groups together.</summary>
    public static long Capacity(this Topic topic) => (long)topic.Seats * topic.MaxGroups;

    /// <summary>The very same menu if no topic changes, so that whatever is cached for it holds.</summary>
    public static Menu WithTopics(this Menu menu, Func<Topic, Topic> change)
    {
        Topic[] topics = [.. menu.Topics.Select(change)];
        return topics.SequenceEqual(menu.Topics) ? menu : menu with { Topics = topics };
    }
}
