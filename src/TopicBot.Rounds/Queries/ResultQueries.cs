using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>What stands of the announced result, now that students may have left and topics may have been withdrawn.</summary>
public static class ResultQueries
{
    public static Participant HolderOf(this Round round, Place place) => round.People[new(place.Student)];

    /// <summary>The announced places that still stand. A talk that was given does, even if its student has left.</summary>
    public static Allocation StandingPlaces(this Round round)
    {
        var announced = round.Result?.Allocation ?? Allocation.Empty;
        return announced.All(round.Stands) ? announced : new(announced.Where(round.Stands));
    }

    /// <summary>The student's standing places, in the order of their dates and then of their roles.</summary>
    public static IReadOnlyList<Place> PlacesOf(this Round round, StudentId id) =>
    [
        .. (round.Result?.Allocation.PlacesOf(id.Value) ?? []).Where(round.Stands)
            .OrderBy(place => round.DateOf(place.GroupKey) ?? LocalDate.MaxIsoValue)
            .ThenBy(place => round.Settings.Policy.Roles.IndexOf(place.Role)),
    ];

    public static bool HasPlace(this Round round, StudentId id) =>
        round.Result?.Allocation.PlacesOf(id.Value).Any(round.Stands) == true;

    public static IEnumerable<Place> PlacesOn(this Round round, StudentId id, LocalDate date) =>
        round.PlacesOf(id).Where(place => round.DateOf(place.GroupKey) == date);

    public static LocalDate? DateOf(this Round round, GroupKey group) =>
        round.Result?.Dates?.TryGetValue(group, out var date) == true ? date : null;

    /// <summary>The rules that the result no longer meets.</summary>
    public static IReadOnlyList<RuleViolation> Violations(this Round round) =>
        round.Result is null ? [] : RuleChecker.Check(round.ToRemainingRules(), round.RemainingPlaces()!);

    public static bool NeedsRepair(this Round round) => round.Violations().Count > 0;

    /// <summary>How another allocation differs from the standing places, student by student.</summary>
    public static IReadOnlyList<PlaceChange> ChangesTo(this Round round, Allocation allocation)
    {
        var (announced, standing) = (round.Result?.Allocation ?? Allocation.Empty, round.StandingPlaces());
        var changes = allocation.Students.Union(standing.Students)
            .Where(student => !standing.PlacesOf(student).SequenceEqual(allocation.PlacesOf(student)))
            .SelectMany(student => PlaceChange.Between(announced.PlacesOf(student), allocation.PlacesOf(student)));
        return [.. changes];
    }

    internal static bool Stands(this Round round, Place place)
    {
        if (round.People.Find(new(place.Student)) is not { } holder || !round.Menu.Has(place.Topic))
        {
            return false;
        }

        return !holder.HasLeft || round.IsGiven(place.GroupKey);
    }
}
