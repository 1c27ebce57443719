using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>How many topics a round asks each student for. Make one for a whole class: that takes a pass over the menu.</summary>
public sealed class PickQuota(Round round)
{
    private readonly int offered = round.OfferedTopics().Count;
    private readonly int given = round.GivenTopics().Count(round.IsUsedUp);

    /// <summary>A short menu cannot ask for more than it has.</summary>
    public int Asked => Math.Clamp(offered, 1, round.Settings.Policy.MinPicks);

    public int MissingFor(Participant person)
    {
        var asked = Math.Min(Math.Min(Asked, person.PicksAsked ?? Asked), offered - given - person.Vetoes.Count);
        var picked = person.PickedCodes.Where(round.Menu.Has).Distinct().Take(asked).Count();
        return Math.Max(0, asked - picked);
    }

    /// <summary>A team has ranked enough once any member has.</summary>
    public bool HasEnough(Participant person) =>
        MissingFor(person) == 0 || round.TeammatesOf(person).Any(teammate => MissingFor(teammate) == 0);

    public bool NeedsReminder(Participant person) => round.Expects(person) && !HasEnough(person);
}
