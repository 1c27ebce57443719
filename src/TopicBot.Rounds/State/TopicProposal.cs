using TopicBot.Rounds.People;

namespace TopicBot.Rounds.State;

/// <summary>A student's own topic. It is kept once it is answered, so that they can read the answer.</summary>
public sealed record TopicProposal(string Id, StudentId By, Instant At, string Title, string? Description)
{
    public const int MostPerStudent = 3;
    public const int LongestTitle = 120;

    /// <summary>Also for the note.</summary>
    public const int LongestDescription = 600;

    public ProposalState State { get; init; }

    /// <summary>The code that it got on the menu.</summary>
    public string? Code { get; init; }

    /// <summary>The instructor's own words, with a refusal.</summary>
    public string? Note { get; init; }
}

public enum ProposalState
{
    Waiting,
    Accepted,

    /// <summary>It has just the seats for the proposer's team, for as long as they are pinned to it.</summary>
    Reserved,
    Declined,
}
