using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Relaxing;

/// <summary>A course's rules about who may take what, and whether anyone may wait.</summary>
internal static class TagRules
{
    public static CourseRule NoWaiting { get; } = new(new(RuleKind.NoWaiting, ""));

    public static IEnumerable<CourseRule> Of(Course course)
    {
        foreach (var topic in course.Menu.Topics.Where(topic => topic.OnlyFor.Count > 0))
        {
            yield return new(new(RuleKind.Eligibility, topic.Code)) { Topics = [topic] };
        }

        foreach (var quota in course.Policy.Quotas)
        {
            yield return new(new(KindOf(quota), quota.Tag)) { Limit = quota.Count };
        }
    }

    public static RuleKind KindOf(Quota quota) => quota.Kind == QuotaKind.AtLeast ? RuleKind.LeastTagged : RuleKind.MostTagged;

    /// <param name="newLimit">Given a rule's kind and subject, its eased number if it has one.</param>
    public static CoursePolicy Ease(CoursePolicy policy, Func<RuleKind, string, int?> newLimit)
    {
        var quotas = policy.Quotas
            .Select(quota => quota with { Count = newLimit(KindOf(quota), quota.Tag) ?? quota.Count })
            .Where(quota => quota is not ({ Kind: QuotaKind.AtLeast, Count: 0 } or { Count: > Quota.LargestCount }));
        return policy with
        {
            Quotas = new(quotas),
            Overflow = newLimit(RuleKind.NoWaiting, "") is null ? policy.Overflow : Overflow.Wait,
        };
    }
}
