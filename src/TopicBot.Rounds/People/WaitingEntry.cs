using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Rounds.People;

/// <summary>A student's entry on the waiting list. The members of a team have equal ones, but for the order.</summary>
/// <param name="Order">Lower comes first. There may be gaps.</param>
public sealed record WaitingEntry(int Order)
{
    /// <summary>They joined the list after the last solve, which therefore knew nothing of it.</summary>
    public bool IsLate { get; init; }

    /// <summary>The codes of the topics on which they declined a seat, or let one lapse.</summary>
    public ValueList<string> Passed { get; init; } = new([]);

    public SeatOffer? Offer { get; init; }
}

/// <summary>A seat that is held for a student until they answer.</summary>
public sealed record SeatOffer(GroupKey Group, Instant Until);
