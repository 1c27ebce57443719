using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>Who takes part in a round.</summary>
public static class ClassQueries
{
    /// <summary>Whoever was listed, answered or was given a place, and has not left.</summary>
    public static bool TakesPart(this Round round, Participant person) =>
        !person.HasLeft && (person.IsListed || person.HasAnswered || round.WasPlaced(person.Id));

    public static IEnumerable<Participant> Students(this Round round) => round.People.Where(round.TakesPart);

    public static IReadOnlyList<Participant> ByName(this IEnumerable<Participant> people) =>
        [.. people.OrderBy(person => person.Name, StringComparer.InvariantCultureIgnoreCase)];

    /// <summary>Takes part or, with no roster, has asked to be reminded.</summary>
    public static bool Expects(this Round round, Participant person) =>
        round.TakesPart(person) || (person is { WantsDirect: true, HasLeft: false } && !round.HasRoster);

    /// <summary>Those outside the roster who have asked to be put on it.</summary>
    public static IEnumerable<Participant> Applicants(this Round round) =>
        round.People.Where(person => person.AskedToJoin && round.HasRoster && !person.HasLeft && !round.TakesPart(person));

    /// <summary>Those whom a solve gives a place. Whoever has presented keeps theirs, even after leaving.</summary>
    public static IEnumerable<Participant> StudentsToPlace(this Round round) =>
        round.People.Where(person => (round.TakesPart(person) && !round.LeavesOut(person)) || round.HasPresented(person.Id));

    /// <summary>The result names them, though their topic may have been withdrawn since.</summary>
    public static bool WasPlaced(this Round round, StudentId id) => round.Result?.Allocation.HasStudent(id.Value) == true;

    /// <summary>
    /// Never answered, in a round that gives such students no topic. One in a team, or whom a rule places, gets one anyway.
    /// </summary>
    public static bool LeavesOut(this Round round, Participant person)
    {
        if (round.Settings.NonRankers != NonRankerPolicy.LeaveOut || person.HasAnswered || round.WasPlaced(person.Id))
        {
            return false;
        }

        var isPlacedByRule = round.Rules.Any(rule => rule.Kind.PlacesStudents() && rule.Students.Contains(person.Id.Value));
        return !isPlacedByRule && !round.HasTeammates(person);
    }

    public static IEnumerable<StudentId> StudentIds(this PersonalRule rule) => rule.Students.Select(id => new StudentId(id));

    internal static bool PlacesStudents(this PersonalRuleKind kind) => kind is PersonalRuleKind.Pin or PersonalRuleKind.Together;
}
