using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>How many topics a round asks each student for. Make one for a whole class: that takes a pass over the menu.</summary>
public sealed class PickQuota(Round round)
{
    private readonly IReadOnlyList<Topic> offered = round.OfferedTopics();

    private IReadOnlyList<Topic> Available => field ??= round.HasPast() ? [.. round.AvailableTopics()] : offered;

    /// <summary>A short menu cannot ask for more than it has.</summary>
    public int Asked => Math.Clamp(offered.Count, 1, round.Settings.Policy.MinPicks);

    /// <summary>Fewer for one who finished before the menu changed, or to whom fewer topics are open.</summary>
    public int AskedOf(Participant person)
    {
        var asked = Math.Min(Asked, person.PicksAsked ?? Asked);
        return round.HasClosedTopics()
            ? Math.Max(1, offered.Where(topic => round.IsOpenTo(topic, person)).Take(asked).Count())
            : asked;
    }

    public int MissingFor(Participant person)
    {
        var mayMissSome = person.Away.Count > 0 || round.HasClosedTopics();
        var closed = person.Vetoes.Count + (mayMissSome ? Available.Count(topic => !round.CouldTake(person, topic)) : 0);
        var asked = Math.Min(AskedOf(person), Available.Count - closed);
        var picked = person.PickedCodes.Where(round.PicksThatCount(person)).Distinct().Take(asked).Count();
        return Math.Max(0, asked - picked);
    }

    /// <summary>A team has ranked enough once any member has.</summary>
    public bool HasEnough(Participant person) =>
        MissingFor(person) == 0 || round.TeammatesOf(person).Any(teammate => MissingFor(teammate) == 0);

    public bool NeedsReminder(Participant person) => round.Expects(person) && !HasEnough(person);
}
