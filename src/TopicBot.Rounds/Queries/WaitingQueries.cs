using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>Who waits for a seat, and which seats are held for them.</summary>
public static class WaitingQueries
{
    public static bool HasWaitingList(this Round round) =>
        round.Settings.Policy is { Overflow: Overflow.Wait } policy && !policy.HasSeveralPlaces();

    public static bool IsWaiting(this Round round, Participant person) =>
        person.Waiting is not null && round.HasWaitingList() && round.TakesPart(person) && !round.HasPlace(person.Id);

    /// <summary>The last solve left them waiting, so its proof rests on their ranking.</summary>
    public static bool WasLeftWaiting(this Round round, Participant person) =>
        person.Waiting is { IsLate: false } && round.IsWaiting(person);

    /// <summary>In the order of admission.</summary>
    public static IReadOnlyList<Participant> WaitingList(this Round round) =>
        round.HasWaitingList() ? [.. round.People.Where(round.IsWaiting).OrderBy(person => person.Waiting!.Order)] : [];

    /// <summary>Counted from 1, for one who waits.</summary>
    public static int WaitingPositionOf(this Round round, Participant person) =>
        1 + round.WaitingList().TakeWhile(other => other.Id != person.Id).Count();

    /// <summary>Null unless they can still take one.</summary>
    public static SeatOffer? SeatOfferedTo(this Round round, Participant person, Instant now) =>
        person.Waiting?.Offer is { } offer && now < offer.Until && round.IsWaiting(person) && round.Menu.Has(offer.Group.Topic)
            ? offer
            : null;

    /// <summary>The places that those with an offer would get.</summary>
    public static IEnumerable<Place> HeldSeats(this Round round) => round.WaitingList()
        .Where(person => person.Waiting!.Offer is not null)
        .Select(person => Place.In(person.Waiting!.Offer!.Group, person.Id.Value));

    public static Allocation TakenAndHeldSeats(this Round round) =>
        round.HasWaitingList() ? round.StandingPlaces().Replace([], round.HeldSeats()) : round.StandingPlaces();

    /// <summary>A course for a repair that keeps to the list's order, and gives nobody a topic that they passed over.</summary>
    public static Course WithWaitingList(this Round round, Course course)
    {
        var entries = round.WaitingList().Index().ToDictionary(each => each.Item.Id.Value);
        Student Listed(Student student)
        {
            if (!entries.TryGetValue(student.Id, out var entry))
            {
                return student;
            }

            var passed = entry.Item.Waiting!.Passed.Where(course.Menu.Has);
            return student with { WaitingPosition = entry.Index + 1, Vetoes = [.. student.Vetoes.Union(passed)] };
        }

        return entries.Count == 0 ? course : course with { Students = [.. course.Students.Select(Listed)] };
    }

    /// <summary>The student and the teammates who wait with them.</summary>
    internal static IReadOnlyList<Participant> WaitingWith(this Round round, Participant person) =>
        [.. round.WithTeammates(person).Where(round.IsWaiting)];
}
