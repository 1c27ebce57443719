using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>The instructor's changes to students' tags and priority. They put nobody in the class.</summary>
public static class TagChanges
{
    /// <param name="fromOthers">Everyone else loses it.</param>
    public static ChangeOutcome Give(Round round, string tag, IReadOnlyList<Participant> people, bool fromOthers)
    {
        if (people.FirstOrDefault(person => person.Tags.With([tag]).Count > TagSet.MostTags) is { } full)
        {
            return new TooManyTags(full);
        }

        var others = fromOthers ? round.People.ExceptBy(people.Select(person => person.Id), person => person.Id) : [];
        var given = people.Where(person => !person.Tags.Contains(tag))
            .Select(person => person with { Tags = person.Tags.With([tag]) });
        return Changed(round, [.. given, .. WithoutTag(others, tag)]);
    }

    /// <summary>Also where they ticked it themselves.</summary>
    public static RoundChange TakeAway(Round round, string tag, IEnumerable<Participant> people) =>
        Changed(round, [.. WithoutTag(people, tag)]);

    public static RoundChange ClearPriorities(Round round) =>
        Changed(round, [.. round.People.Where(person => person.Priority != 0).Select(person => person with { Priority = 0 })]);

    internal static RoundChange Changed(Round round, IReadOnlyList<Participant> changed) => changed.Count == 0
        ? new(round)
        : new(round.WithPeople(changed), new TagsChanged { Students = [.. changed.Select(person => person.Id)] });

    private static IEnumerable<Participant> WithoutTag(IEnumerable<Participant> people, string tag) => people
        .Where(person => person.Tags.Contains(tag) || person.OwnTags.Contains(tag))
        .Select(person => person with { Tags = person.Tags.Without(new(tag)), OwnTags = person.OwnTags.Without(new(tag)) });
}

public sealed record TooManyTags(Participant Student) : ChangeRefusal;
