namespace TopicBot.Assigning.Courses;

/// <summary>Who may take what, and who goes first.</summary>
public static class CourseTags
{
    public static bool IsOpenTo(this Topic topic, TagSet tags) => topic.OnlyFor.Count == 0 || topic.OnlyFor.Overlaps(tags);

    /// <summary>The tags that open a topic.</summary>
    public static TagSet EligibilityTags(this Menu menu) => new(menu.Topics.SelectMany(topic => topic.OnlyFor));

    /// <summary>The tags that rules look at, as each spells them.</summary>
    public static IEnumerable<string> RuleTags(this Menu menu, CoursePolicy policy) =>
        menu.Topics.SelectMany(topic => topic.OnlyFor).Concat(policy.Quotas.Select(quota => quota.Tag));

    /// <summary>Each takes the place of any that the policy has for the same tag and bound.</summary>
    public static CoursePolicy WithQuotas(this CoursePolicy policy, IReadOnlyList<Quota> added) =>
        policy with { Quotas = new(policy.Quotas.Where(quota => !added.Any(quota.IsAlternativeTo)).Concat(added)) };

    public static bool HasTagRules(this Course course) =>
        course.Policy.Quotas.Count > 0 || course.Menu.Topics.Any(topic => topic.OnlyFor.Count > 0);

    /// <summary>Some of its students go before others.</summary>
    public static bool HasPriorities(this Course course) =>
        course.Students.Any(student => student.Priority != course.Students[0].Priority);

    /// <summary>A waiting list does not go with several places each.</summary>
    public static bool HasWaitingList(this Course course) =>
        course.Policy.Overflow == Overflow.Wait && !course.HasSeveralPlaces();

    /// <summary>The course of those who do not wait, all of whom get a place.</summary>
    internal static Course WithoutWaiting(this Course course, IEnumerable<string> waiting)
    {
        var ids = waiting.ToHashSet();
        return course with
        {
            Students = [.. course.Students.Where(student => !ids.Contains(student.Id))],
            Policy = course.Policy with { Overflow = Overflow.Refuse },
        };
    }
}
