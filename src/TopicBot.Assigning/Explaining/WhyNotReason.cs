using TopicBot.Assigning.Relaxing;

namespace TopicBot.Assigning.Explaining;

/// <summary>Why a student did not get a topic that they ranked higher.</summary>
/// <param name="Topic">The topic's code.</param>
/// <param name="Sentence">For the student, to follow the topic's title. It tells of no classmate and no private rule.</param>
public sealed record WhyNotReason(string Topic, int Rank, ReasonKind Kind, string Sentence)
{
    /// <summary>The sentence without what others would have lost, which in a very small class tells of their rankings.</summary>
    public required string WithoutFigures { get; init; }

    /// <summary>As in a place: the role in which they would have had it.</summary>
    public string? Role { get; init; }

    /// <summary>The rules of the menu that the sentence names.</summary>
    internal IReadOnlyList<CourseRule> Rules { get; init; } = [];
}

public enum ReasonKind
{
    /// <summary>An assignment that gives it to them is exactly as good.</summary>
    Lot,

    /// <summary>One is as good by ranks, but spreads the class less evenly.</summary>
    EvenTeams,

    /// <summary>Others would lose more, by the course's objective.</summary>
    Others,

    /// <summary>With equal weights, others would not lose more; but the instructor's weights favour other topics.</summary>
    Weights,

    /// <summary>Students who are served before them would lose.</summary>
    Priority,

    /// <summary>A repair would have to move more students.</summary>
    Kept,

    /// <summary>No assignment within the rules gives it to them.</summary>
    Rule,

    /// <summary>Time ran out, or the assignment is not the best one for the course as it now stands.</summary>
    Unknown,
}
