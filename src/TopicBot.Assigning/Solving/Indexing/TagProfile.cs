using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Solving.Indexing;

/// <summary>What follows from a student's tags. All who have the same of the tags that rules look at share one.</summary>
/// <param name="Key">Empty for those with no such tag. The lot is drawn on it, so its form must never change.</param>
/// <param name="ClosedTopics">The indices of the topics that are only for others.</param>
/// <param name="Shape">Of one such student alone.</param>
internal sealed record TagProfile(string Key, IReadOnlySet<int> ClosedTopics, TeamShape Shape);

internal sealed class TagProfileFactory(Course course, Topic[] topics)
{
    private readonly HashSet<string> ruleTags = [.. course.Menu.RuleTags(course.Policy).Select(TagSet.KeyOf)];
    private readonly Dictionary<string, TagProfile> profiles = [];

    /// <summary>In an order that owes nothing to how the course lists them.</summary>
    public Quota[] Quotas { get; } =
        [.. course.Policy.Quotas.OrderBy(quota => TagSet.KeyOf(quota.Tag), StringComparer.Ordinal).ThenBy(quota => quota.Kind)];

    public TagProfile For(TagSet tags)
    {
        var key = tags.Count == 0 ? "" : string.Concat(tags.Keys.Where(ruleTags.Contains).Select(tag => $"\t{tag}"));
        if (!profiles.TryGetValue(key, out var profile))
        {
            var closed = Enumerable.Range(0, topics.Length).Where(topic => !topics[topic].IsOpenTo(tags));
            var tagged = Quotas.Select(quota => tags.Contains(quota.Tag) ? 1 : 0);
            profiles[key] = profile = new(key, closed.ToHashSet(), new(Size: 1, new(tagged)));
        }

        return profile;
    }
}
