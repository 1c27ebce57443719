using TopicBot.Assigning.Courses;

namespace TopicBot.Parsing.Topics;

/// <summary>Settings about places that each make sense, but not together.</summary>
public static class PlaceSettings
{
    /// <summary>Null if a course can have them all.</summary>
    public static string? WhyNot(CoursePolicy policy, Menu menu)
    {
        var sum = policy.Roles.Total();
        if (policy is { Roles.Count: > 0, TopicsEach: { } total } && (total.Least > sum.Most || total.Most < sum.Least))
        {
            return $"Topics each is {total}, but the roles add up to {sum}. Leave topics each out, or change the roles.";
        }

        if (policy.Roles.Count > 1 && (policy.MaxGroups > 1 || menu.HasTopicWithSeveralGroups()))
        {
            return "Roles do not go with several groups on a topic. "
                + "Allow one group a topic, or list the topic once for each group.";
        }

        if (policy.Overflow == Overflow.Wait && policy.HasSeveralPlaces())
        {
            return "A waiting list does not go with roles or several topics each. Give each student one topic, or drop the list.";
        }

        return null;
    }
}
