using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Clashes;

/// <summary>
/// Lowers the number of groups that topics may take. Each group adds to a search with teams, and a lifted limit allows a hundred.
/// </summary>
internal static class GroupCaps
{
    /// <summary>
    /// As possible as the course itself, since two groups that would fit into one may as well be one, but for a quota.
    /// </summary>
    public static Course WithoutSpareGroups(Course course)
    {
        if (course.Policy.Quotas.Any(quota => quota.Kind == QuotaKind.AtMost))
        {
            return course;
        }

        var classSize = course.Students.Count;
        var limits = course.SupervisorsInForce()
            .SelectMany(supervisor => supervisor.Topics.Select(topic => (topic.Code, Most: Math.Min(supervisor.Max, classSize))))
            .ToDictionary();
        return Capped(course, topic => 1 + (int)(2 * (limits.GetValueOrDefault(topic.Code, classSize) / (topic.Seats + 1L))));
    }

    /// <summary>Groups for about twice the class, which is nearly always enough.</summary>
    /// <returns>Null if that would not save much.</returns>
    public static Course? WithFewGroups(Course course)
    {
        var seatsInFirstGroups = Math.Max(1, course.Menu.Topics.Sum(topic => (long)topic.Seats));
        var few = 2 + (int)(2 * course.Students.Count / seatsInFirstGroups);
        return course.Menu.Topics.Any(topic => topic.MaxGroups > 2 * few) ? Capped(course, _ => few) : null;
    }

    private static Course Capped(Course course, Func<Topic, int> mostGroups) => course with
    {
        Menu = course.Menu.WithTopics(topic => topic with { MaxGroups = Math.Min(topic.MaxGroups, mostGroups(topic)) }),
    };
}
