using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>What stands of the announced result, now that students may have left and topics may have been withdrawn.</summary>
public static class ResultQueries
{
    public static Participant HolderOf(this Round round, Place place) => round.People[new(place.Student)];

    /// <summary>The announced places that still stand.</summary>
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
        round.PlaceOf(id) is { } place ? round.DateOfTopic(place.Topic) : null;

    public static LocalDate? DateOfTopic(this Round round, string code) =>
        round.Result?.Dates?.TryGetValue(code, out var date) == true ? date : null;

    /// <summary>The rules that the result no longer meets.</summary>
    public static IReadOnlyList<RuleViolation> Violations(this Round round) =>
        round.Result is null ? [] : RuleChecker.Check(round.ToUnrankedCourse(), round.StandingPlaces());

    public static bool NeedsRepair(this Round round) => round.Violations().Count > 0;

    /// <summary>The places of another allocation that their students do not have now.</summary>
    public static IReadOnlyList<Place> NewPlacesIn(this Round round, Allocation allocation) =>
        [.. allocation.Except(round.StandingPlaces())];

    /// <summary>The topics that have a seat to spare. Other rules may still stand in the way.</summary>
    public static IReadOnlyList<Topic> FreeTopics(this Round round)
    {
        var places = round.StandingPlaces();
        return [.. round.OfferedTopics().Where(topic => places.PlacesOn(topic.Code).Count() < topic.Seats)];
    }

    /// <summary>Dates for an allocation's topics, of which those that have one keep it. Null with no schedule.</summary>
    public static ScheduleOutcome? ScheduleFor(this Round round, Allocation allocation, Instant now)
    {
        if (round.Plan is null)
        {
            return null;
        }

        var kept = round.Result?.Dates;
        LocalDate? earliest = kept is null ? null : round.DateAt(now).PlusDays(1);
        return ScheduleBuilder.Lay(round.Plan, round.Menu, [.. allocation.Topics], kept, earliest);
    }

    private static bool Stands(this Round round, Place place) =>
        round.People.Find(new(place.Student)) is { HasLeft: false } && round.Menu.Has(place.Topic);
}
