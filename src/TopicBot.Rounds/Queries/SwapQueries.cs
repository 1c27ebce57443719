using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Rounds.Queries;

public static class SwapQueries
{
    public static SwapOffer? FindOffer(this Round round, string id) => round.Offers.FirstOrDefault(offer => offer.Id == id);

    /// <summary>Swaps are still on, both sides are still who and where the offer says, and neither talk has been given.</summary>
    public static bool IsStanding(this Round round, SwapOffer offer)
    {
        if (round.Settings.Swaps == SwapMode.Off || !AreOneSide(round, offer.Givers, offer.Gives, offer.Role))
        {
            return false;
        }

        if (round.IsGiven(offer.Gives) || round.IsGiven(offer.Takes))
        {
            return false;
        }

        if (offer.To is null)
        {
            return round.Menu.Find(offer.Takes.Topic) is { } free && !round.HasPassed(free);
        }

        return AreOneSide(round, offer.Takers, offer.Takes, offer.Role);
    }

    public static IEnumerable<SwapOffer> OffersAwaitingApproval(this Round round) =>
        round.Offers.Where(offer => offer.IsAgreed && round.IsStanding(offer));

    /// <summary>The teammates who share a place in the first role, and so go wherever its student does.</summary>
    public static IReadOnlyList<StudentId> WhoMovesWith(this Round round, Place place)
    {
        var teammates = place.IsFirstRole ? round.TeammatesOf(round.HolderOf(place)).Select(teammate => teammate.Id) : [];
        return [.. teammates.Where(teammate => round.PlacesOf(teammate).Contains(place with { Student = teammate.Value }))];
    }

    /// <summary>
    /// The places still to come that two students could trade: in one role, and so that nobody has a topic twice.
    /// </summary>
    public static IReadOnlyList<(Place Own, Place Theirs)> TradesBetween(this Round round, StudentId student, StudentId classmate)
    {
        bool Lacks(StudentId id, Place given, Place taken) =>
            round.PlacesOf(id).All(held => held == given || held.Topic != taken.Topic);

        var pairs = round.PlacesAheadOf(student).SelectMany(_ => round.PlacesAheadOf(classmate), (own, theirs) => (own, theirs));
        return
        [
            .. pairs.Where(pair => pair.own.Role == pair.theirs.Role && pair.own.GroupKey != pair.theirs.GroupKey)
                .Where(pair => Lacks(student, pair.own, pair.theirs) && Lacks(classmate, pair.theirs, pair.own)),
        ];
    }

    /// <summary>A place on that group's day would keep the gap to the student's others, if they gave one up for it.</summary>
    public static bool KeepsGap(this Round round, Place given, GroupKey taken)
    {
        var day = round.ExpectedDayOf(taken);
        var others = round.PlacesOf(new(given.Student)).Where(place => place != given);
        return !others.Any(place => round.Settings.Policy.AreTooClose(day, round.DateOf(place.GroupKey)?.ToDateOnly()));
    }

    /// <summary>
    /// The topics to which a place could move, for their seats and its student's days. Other rules may still forbid it.
    /// </summary>
    public static IReadOnlyList<Topic> FreeTopicsFor(this Round round, Place own)
    {
        var places = round.TakenAndHeldSeats();
        var holder = round.HolderOf(own);
        var others = round.AvailableTopics()
            .ExceptBy(round.PlacesOf(holder.Id).Select(place => place.Topic), topic => topic.Code);
        return
        [
            .. others.Where(topic => round.CouldTake(holder, topic))
                .Where(topic => round.GroupWithRoom(places, topic, own) is { } group && round.KeepsGap(own, group)),
        ];
    }

    /// <summary>
    /// The group of a topic to which a place could move, with those who move with it: the smallest that has room, or else a new
    /// one.
    /// </summary>
    /// <param name="places">The standing places, with the seats that are held.</param>
    internal static GroupKey? GroupWithRoom(this Round round, Allocation places, Topic topic, Place moving)
    {
        var policy = round.Settings.Policy;
        var role = policy.Roles.IndexOf(moving.Role);
        var students = 1 + round.WhoMovesWith(moving).Count;
        var seats = role > 0 ? policy.SeatsOn(topic, role) : topic.Seats;
        int Load(GroupKey group) => places.PlacesIn(group).Count(place => place.Role == moving.Role);

        var running = places.GroupsOn(topic.Code).Union(round.GivenGroupsOn(topic.Code)).ToList();
        if (running.Where(group => !round.IsGiven(group) && Load(group) + students <= seats).MinBy(Load) is { } smallest)
        {
            return smallest;
        }

        // A topic that does not run yet would lack its other roles.
        var mayStart = role == 0 && Enumerable.Range(0, policy.Roles.Count).Skip(1).All(other => policy.MinSeats(other) == 0);
        return mayStart && running.Count < topic.MaxGroups && students <= seats
            ? GroupQueries.FirstUnused(topic.Code, running)
            : null;
    }

    private static bool AreOneSide(Round round, IReadOnlyList<StudentId> students, GroupKey group, string? role)
    {
        var place = Place.In(group, students[0].Value, role);
        return round.PlacesOf(students[0]).Contains(place) && round.WhoMovesWith(place).SequenceEqual(students.Skip(1));
    }
}
