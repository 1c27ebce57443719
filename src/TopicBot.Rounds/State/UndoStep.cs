using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.People;

namespace TopicBot.Rounds.State;

/// <summary>
/// What one change altered, as it was before. A part that is null was not touched, so a small change makes a small step.
/// </summary>
/// <param name="Number">One more than that of the step below it.</param>
/// <param name="Change">The number of the change's entry in the history.</param>
public sealed record UndoStep(int Number, int Change)
{
    public const int MostKept = 10;

    public MenuState? Menu { get; init; }

    public CoursePolicy? Policy { get; init; }

    public IReadOnlyList<PersonalRule>? Rules { get; init; }

    public bool? HasRoster { get; init; }

    public FormerValue<SchedulePlan>? Plan { get; init; }

    public ResultUndo? Result { get; init; }

    public IReadOnlyList<ParticipantUndo> People { get; init; } = [];
}

/// <summary>Tells "it was null" from "it was not touched".</summary>
public sealed record FormerValue<T>(T? Value)
    where T : class;

/// <param name="Before">Null for someone whom the change brought in.</param>
public sealed record ParticipantUndo(StudentId Id, Participant? Before, IReadOnlyList<string> LiftedVetoes)
{
    /// <summary>Their team after the change. If they have left it since, an undo leaves them where they went.</summary>
    public string? TeamAfter { get; init; }

    /// <summary>The days away that the change overruled.</summary>
    public IReadOnlyList<DateOnly> LiftedDays { get; init; } = [];
}

/// <param name="WasAnnounced">If not, the change was the announcement, and nothing else here counts.</param>
public sealed record ResultUndo(bool WasAnnounced)
{
    public IReadOnlyList<Place> Removed { get; init; } = [];

    public IReadOnlyList<Place> Added { get; init; } = [];

    public FormerValue<SolveProof>? Proof { get; init; }

    public bool HadSwaps { get; init; }

    /// <summary>The former date, or none, of each group whose date changed. Null if there was no schedule.</summary>
    public IReadOnlyDictionary<GroupKey, LocalDate?>? Dates { get; init; }
}
