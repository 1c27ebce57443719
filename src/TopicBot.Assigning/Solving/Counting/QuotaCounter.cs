using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Solving.Counting;

/// <summary>
/// Tells by counting that a class has too few or too many with a tag for its groups, which a search is slow to prove.
/// </summary>
internal static class QuotaCounter
{
    /// <returns>Null if counting shows nothing, as always where some may wait or have several places.</returns>
    public static QuotaMismatch? FindMismatch(Course course, Quota quota)
    {
        if (course.HasSeveralPlaces() || course.HasWaitingList())
        {
            return null;
        }

        var tagged = course.Students.Count(student => student.Tags.Contains(quota.Tag));
        var groups = quota.Kind == QuotaKind.AtLeast ? FewestGroups(course) : MostGroups(course);
        var limit = (long)groups * quota.Count;
        var fits = quota.Kind == QuotaKind.AtLeast ? tagged >= limit : tagged <= limit;
        return fits ? null : new(quota, groups, tagged);
    }

    private static int FewestGroups(Course course)
    {
        var (groups, seats) = (0, 0L);
        var largestFirst = Groups(course).OrderByDescending(topic => topic.Seats);
        foreach (var topic in largestFirst.TakeWhile(_ => seats < course.Students.Count))
        {
            (groups, seats) = (groups + 1, seats + topic.Seats);
        }

        return Math.Max(groups, course.Menu.Topics.Count(topic => topic.Required));
    }

    private static int MostGroups(Course course)
    {
        var (groups, students) = (0, 0L);
        var smallestFirst = Groups(course).Select(topic => Math.Max(1, topic.MinSeats)).Order();
        foreach (var size in smallestFirst.TakeWhile(size => students + size <= course.Students.Count))
        {
            (groups, students) = (groups + 1, students + size);
        }

        return groups;
    }

    /// <summary>Each topic, once for each group that it takes.</summary>
    private static IEnumerable<Topic> Groups(Course course) =>
        course.Menu.Topics.Where(topic => topic.Seats > 0).SelectMany(topic => Enumerable.Repeat(topic, topic.MaxGroups));
}

/// <param name="Groups">The fewest that the class needs, for a minimum; the most that it can make, for a maximum.</param>
/// <param name="Tagged">The students who have the quota's tag.</param>
internal sealed record QuotaMismatch(Quota Quota, int Groups, int Tagged);
