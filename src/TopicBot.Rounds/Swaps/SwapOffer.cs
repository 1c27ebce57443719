using TopicBot.Rounds.People;

namespace TopicBot.Rounds.Swaps;

/// <summary>
/// A student's wish to give up one topic for another. It goes stale as soon as either side holds something else.
/// </summary>
/// <param name="To">The classmate who would trade, or null for a move to a free seat.</param>
public sealed record SwapOffer(string Id, StudentId From, string Gives, StudentId? To, string Takes)
{
    /// <summary>Says which of a round's offers came first.</summary>
    public int Number { get; init; }

    /// <summary>Everyone whose topic would change has said yes.</summary>
    public bool IsAgreed { get; init; }

    public IReadOnlyList<StudentId> Students => To is { } classmate ? [From, classmate] : [From];
}
