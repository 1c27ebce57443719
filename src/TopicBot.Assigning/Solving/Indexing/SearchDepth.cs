namespace TopicBot.Assigning.Solving.Indexing;

/// <summary>How far a search goes. Each depth includes those before it.</summary>
internal enum SearchDepth
{
    /// <summary>Any assignment within the rules.</summary>
    AnyAssignment,

    /// <summary>One that leaves the right students waiting, whatever the ranks of the others.</summary>
    Admission,

    /// <summary>One with the best score.</summary>
    BestScore,

    /// <summary>Of those, one that spreads students most evenly.</summary>
    EvenTeams,

    /// <summary>Of those, the one that the lot picks.</summary>
    Lot,
}
