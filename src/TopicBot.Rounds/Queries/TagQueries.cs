using System.Runtime.CompilerServices;
using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>Students' tags and priority, and the topics that are open to them.</summary>
public static class TagQueries
{
    /// <summary>Above any student's own priority, so that a tag counts first.</summary>
    private const int PriorityPerTag = 100_000;

    // Every pick asks, and the answer takes a pass over the menu.
    private static readonly ConditionalWeakTable<Menu, TagSet> EligibilityTags = [];

    public static bool HasClosedTopics(this Round round) => OpeningTags(round).Count > 0;

    /// <summary>The tags that open a topic or give priority.</summary>
    public static TagSet PrivilegedTags(this Round round) => OpeningTags(round).With(round.Settings.Policy.FirstTags);

    /// <summary>
    /// What students can tick now. A tag that has come to bring a privilege is left out, unless that was allowed.
    /// </summary>
    public static TagSet TagsToTick(this Round round)
    {
        var settings = round.Settings;
        return settings.TrustsOwnTags || settings.OwnTags.Count == 0
            ? settings.OwnTags
            : settings.OwnTags.Without(round.PrivilegedTags());
    }

    public static TagSet TickedBy(this Round round, Participant person) => new(round.TagsToTick().Where(person.OwnTags.Contains));

    public static TagSet TagsOf(this Round round, Participant person) =>
        person.OwnTags.Count == 0 ? person.Tags : person.Tags.With(round.TickedBy(person));

    public static bool IsOpenTo(this Round round, Topic topic, Participant person) =>
        topic.OnlyFor.Count == 0 || topic.IsOpenTo(round.TagsOf(person));

    /// <summary>What they picked, and may no longer take.</summary>
    public static IReadOnlyList<Topic> ClosedPicks(this Round round, Participant person) =>
        [.. round.Menu.FindAll(person.PickedCodes.Distinct()).Where(topic => !round.IsOpenTo(topic, person))];

    /// <summary>By the first of the tags that go first, and within that by their own place in the order.</summary>
    public static int PriorityOf(this Round round, Participant person)
    {
        var firstTags = round.Settings.Policy.FirstTags;
        var tagsBelow = firstTags.Count == 0 ? 0 : firstTags.SkipWhile(tag => !round.TagsOf(person).Contains(tag)).Count();
        return (tagsBelow * PriorityPerTag) + person.Priority;
    }

    /// <summary>Some students go before others, or will once they take part.</summary>
    public static bool HasPriorities(this Round round) =>
        round.Settings.Policy.FirstTags.Count > 0 || round.People.Any(person => person is { Priority: > 0, HasLeft: false });

    /// <summary>Their class, from 1 for those who go first, and how many classes there are.</summary>
    public static (int Class, int Classes) PriorityClassOf(this Round round, Participant person)
    {
        var known = round.People.Where(other => !other.HasLeft).Append(person).Select(round.PriorityOf);
        var classes = (round.HasRoster ? known : known.Append(0)).Distinct().OrderDescending().ToList();
        return (classes.IndexOf(round.PriorityOf(person)) + 1, classes.Count);
    }

    private static TagSet OpeningTags(Round round) => EligibilityTags.GetValue(round.Menu, menu => menu.EligibilityTags());
}
