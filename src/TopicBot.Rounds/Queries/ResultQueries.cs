using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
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

    public static Place? PlaceOf(this Round round, StudentId id) =>
        round.Result?.Allocation.PlacesOf(id.Value).FirstOrDefault(round.Stands);

    public static Topic? TopicOf(this Round round, StudentId id) =>
        round.PlaceOf(id) is { } place ? round.Menu.Find(place.Topic) : null;

    public static LocalDate? DateOf(this Round round, StudentId id) =>
        round.PlaceOf(id) is { } place ? round.DateOf(place.GroupKey) : null;

    public static LocalDate? DateOf(this Round round, GroupKey group) =>
        round.Result?.Dates?.TryGetValue(group, out var date) == true ? date : null;

    /// <summary>The rules that the result no longer meets.</summary>
    public static IReadOnlyList<RuleViolation> Violations(this Round round) =>
        round.Result is null ? [] : RuleChecker.Check(round.ToRemainingRules(), round.StandingPlaces());

    public static bool NeedsRepair(this Round round) => round.Violations().Count > 0;

    /// <summary>The places of another allocation that their students do not have now.</summary>
    public static IReadOnlyList<Place> NewPlacesIn(this Round round, Allocation allocation) =>
        [.. allocation.Except(round.StandingPlaces())];

    /// <summary>The topics that have seats to spare for so many in one group. Other rules may still stand in the way.</summary>
    public static IReadOnlyList<Topic> FreeTopics(this Round round, int students = 1)
    {
        var places = round.StandingPlaces();
        return [.. round.AvailableTopics().Where(topic => round.GroupWithRoom(places, topic, students) is not null)];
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
