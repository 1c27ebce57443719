using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>How many topics a round asks each student for. Make one for a whole class: that takes a pass over the menu.</summary>
public sealed class PickQuota(Round round)
{
    private readonly int offered = round.OfferedTopics().Count;

    /// <summary>A short menu cannot ask for more than it has.</summary>
    public int Asked => Math.Clamp(offered, 1, round.Settings.Policy.MinPicks);

    public int MissingFor(Participant person)
    {
        var asked = Math.Min(Asked, offered - person.Vetoes.Count);
        var picked = person.PickedCodes.Where(round.Menu.Has).Distinct().Take(asked).Count();
        return Math.Max(0, asked - picked);
    }

    /// <summary>With no roster, also someone who has only asked to be reminded.</summary>
    public bool NeedsReminder(Participant person)
    {
        var isExpected = round.TakesPart(person) || (person.WantsDirect && !round.HasRoster);
        return !person.HasLeft && isExpected && MissingFor(person) > 0;
    }
}
