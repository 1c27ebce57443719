using TopicBot.Assigning.Scoring;

namespace TopicBot.Assigning;

/// <summary>How far a search goes. Each aim includes those before it.</summary>
internal enum Aim
{
    /// <summary>Any assignment within the rules.</summary>
    Possible,

    /// <summary>One with the best <see cref="AssignmentScore"/>.</summary>
    Best,

    /// <summary>Of those, one that spreads students most evenly.</summary>
    Even,

    /// <summary>Of those, the one that the lot picks.</summary>
    Lot,
}
