using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;

namespace TopicBot.Rounds.Swaps;

/// <summary>
/// A student's wish to give up their place for another. A team moves as one, and only if each member agrees. The offer goes stale
/// as soon as either side holds something else.
/// </summary>
/// <param name="To">The classmate who would trade, or null for a move to free seats.</param>
public sealed record SwapOffer(string Id, StudentId From, GroupKey Gives, StudentId? To, GroupKey Takes)
{
    /// <summary>Says which of a round's offers came first.</summary>
    public int Number { get; init; }

    /// <summary>As in a place. Both sides have the same.</summary>
    public string? Role { get; init; }

    public IReadOnlyList<StudentId> FromTeammates { get; init; } = [];

    public IReadOnlyList<StudentId> ToTeammates { get; init; } = [];

    /// <summary>Those who have said yes, while others have yet to.</summary>
    public IReadOnlyList<StudentId> Accepted { get; init; } = [];

    /// <summary>Everyone whose topic would change has said yes.</summary>
    public bool IsAgreed { get; init; }

    /// <summary>Those who would leave <see cref="Gives"/>.</summary>
    public IReadOnlyList<StudentId> Givers => [From, .. FromTeammates];

    /// <summary>Those who would leave <see cref="Takes"/>.</summary>
    public IReadOnlyList<StudentId> Takers => To is { } classmate ? [classmate, .. ToTeammates] : [];

    public IReadOnlyList<StudentId> Students => [.. Givers, .. Takers];

    public bool InvolvesTeam => FromTeammates.Count + ToTeammates.Count > 0;

    public IReadOnlyList<StudentId> YetToAnswer => IsAgreed ? [] : [.. Students.Except([From, .. Accepted])];
}
