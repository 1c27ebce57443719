using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;
using TopicBot.Assigning.Solving.Counting;

namespace TopicBot.Assigning.Clashes;

/// <summary>What a conflict comes down to.</summary>
internal abstract record ClashCause
{
    public sealed record NoTopics : ClashCause;

    public sealed record NoSeats : ClashCause;

    /// <summary>Required topics are too many for the maximum of their theme or their supervisor.</summary>
    public sealed record TooManyRequired(int RequiredTopics, CourseRule Maximum) : ClashCause;

    public sealed record TooManyStudents(int Room) : ClashCause;

    public sealed record TooFewStudents(int Needed) : ClashCause;

    /// <summary>With several places each, the class needs more in the first role than there is room for.</summary>
    public sealed record TooManyPlaces(int Needed, int Room) : ClashCause;

    /// <summary>The rules need more places in the first role than the class can take.</summary>
    public sealed record TooFewPlaces(int Needed, int Most) : ClashCause;

    /// <summary>Nobody can have so many topics the gap apart.</summary>
    public sealed record GapTooWide(int Places) : ClashCause;

    public sealed record QuotaUnmet(QuotaMismatch Mismatch) : ClashCause;

    /// <summary>The topics that are open to some students have too few seats for them.</summary>
    /// <param name="Tags">Those of their tags that open a topic.</param>
    public sealed record TooFewOpenSeats(int Students, TagSet Tags, long Seats) : ClashCause;

    public sealed record TeamTooLarge(CourseRule Team, int MostSeats) : ClashCause;

    /// <summary>No groups of the allowed sizes add up to the class.</summary>
    public sealed record DoesNotDivide : ClashCause;

    /// <summary>The teams cannot be combined, or filled up, to the groups that there are.</summary>
    public sealed record TeamsDoNotFit : ClashCause;

    /// <summary>Nothing simpler than the list of the rules.</summary>
    public sealed record RuleMix : ClashCause;
}
