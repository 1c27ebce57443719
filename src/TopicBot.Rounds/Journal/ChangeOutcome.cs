using TopicBot.Rounds.Events;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Journal;

/// <summary>What comes of asking for a change: a <see cref="RoundChange"/> or a <see cref="ChangeRefusal"/>.</summary>
public abstract record ChangeOutcome;

/// <summary>The round as it would be, and what happened to it. <see cref="RoundJournal"/> makes it ready to store.</summary>
public sealed record RoundChange(Round Round, params IReadOnlyList<RoundEvent> Events) : ChangeOutcome
{
    /// <summary>This change and one made to its round, as a single change.</summary>
    public RoundChange Then(RoundChange next) => new(next.Round, [.. Events.Union(next.Events)]);
}

/// <summary>Why a change cannot be made. Each kind stands beside the change that gives it.</summary>
public abstract record ChangeRefusal : ChangeOutcome;
