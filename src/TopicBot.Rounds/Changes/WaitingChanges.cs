using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>
/// The waiting list after the announcement. A team waits, and is offered seats, as one; any member answers for it.
/// </summary>
public static class WaitingChanges
{
    /// <param name="code">Of the topic that they were shown, so that a late click answers no later offer.</param>
    public static ChangeOutcome Accept(Round round, Participant person, string code, Instant now)
    {
        var team = round.WaitingWith(person);
        if (round.SeatOfferedTo(person, now) is not { } offer || offer.Group.Topic != code)
        {
            return new OfferGone();
        }

        if (!new SeatFinder(round).TryHold(team, offer.Group))
        {
            return new OfferGone();
        }

        var lost = team.SelectMany(member => round.Result!.Allocation.PlacesOf(member.Id.Value));
        var taken = team.Select(member => Place.In(offer.Group, member.Id.Value)).ToList();
        var schedule = round.ScheduleFor(round.StandingPlaces().Replace([], taken), now);
        if (schedule is TooFewClasses shortage)
        {
            return new NoRoomInSchedule(shortage);
        }

        var places = round.Result!.Allocation.Replace(lost, taken);
        var seated = round.WithResult(round.Result with { Allocation = places, HasSwaps = true, Dates = round.DatesOf(schedule) })
            .WithPeople(team.Select(member => member with { Waiting = null }));
        return new RoundChange(seated, new SeatTaken(round.TitleOf(code)) { Students = [.. team.Select(member => member.Id)] });
    }

    /// <summary>They keep their position, for the other topics.</summary>
    /// <inheritdoc cref="Accept" path="/param"/>
    public static ChangeOutcome Decline(Round round, Participant person, string code, Instant now)
    {
        if (round.SeatOfferedTo(person, now)?.Group.Topic != code)
        {
            return new OfferGone();
        }

        return new RoundChange(round.WithPeople(round.WaitingWith(person).Select(PassingOver)));
    }

    /// <summary>
    /// Takes newcomers on the list, ends the offers that are over, and offers each free seat to the first who may take it.
    /// </summary>
    internal static RoundChange Advance(Round round, Instant now)
    {
        if (round.Result is null || !round.HasWaitingList())
        {
            return new(round);
        }

        var change = ListNewcomers(round);
        change = change.Then(EndLapsedOffers(change.Round, now));
        return change.Then(OfferSeats(change.Round, now));
    }

    /// <param name="waiting">The ids of those whom a solve left waiting, in the order of admission.</param>
    internal static Round WithList(Round round, IReadOnlyList<string> waiting)
    {
        var listed = waiting.Select(id => round.People[new(id)])
            .Select((person, index) => person with { Waiting = new(index + 1) { Passed = person.Waiting?.Passed ?? new([]) } });
        var formerlyListed = round.People.Where(person => person.Waiting is not null);
        return round.WithPeople([.. formerlyListed.Select(person => person with { Waiting = null }), .. listed]);
    }

    /// <summary>A late joiner goes to the back, and one whose topic was withdrawn to the front.</summary>
    private static RoundChange ListNewcomers(Round round)
    {
        var newcomers = round.StudentsToPlace().Where(person => person.Waiting is null && !round.HasPlace(person.Id)).ToList();
        if (newcomers.Count == 0)
        {
            return new(round);
        }

        var orders = round.People.Select(person => person.Waiting?.Order ?? 0).ToList();
        var (front, back) = (orders.Min() - newcomers.Count, orders.Max() + 1);
        var listed = newcomers.OrderByDescending(round.PriorityOf).Select((person, index) =>
            person with { Waiting = new((round.WasPlaced(person.Id) ? front : back) + index) { IsLate = true } });
        return new(round.WithPeople(listed), new StudentsListed([.. newcomers.Select(person => person.Id)]));
    }

    private static RoundChange EndLapsedOffers(Round round, Instant now)
    {
        var lapsed = round.WaitingList().Where(person => person.Waiting!.Offer?.Until <= now).ToList();
        if (lapsed.Count == 0)
        {
            return new(round);
        }

        return new(round.WithPeople(lapsed.Select(PassingOver)), new SeatOffersLapsed([.. lapsed.Select(person => person.Id)]));
    }

    /// <summary>An offer that is out comes first, unless the rules no longer allow it.</summary>
    private static RoundChange OfferSeats(Round round, Instant now)
    {
        var seats = new SeatFinder(round);
        var teams = round.WaitingList().OneOfEachTeam().Select(round.WaitingWith);
        var withoutOffer = teams.Where(team => team[0].Waiting!.Offer is not { } held || !seats.TryHold(team, held.Group))
            .ToList();
        List<Participant> changed = [];
        foreach (var team in withoutOffer)
        {
            var offer = seats.HoldBest(team) is { } group ? new SeatOffer(group, now + round.Settings.OfferTime) : null;
            var affected = team.Where(member => member.Waiting!.Offer != offer);
            changed.AddRange(affected.Select(member => member with { Waiting = member.Waiting! with { Offer = offer } }));
        }

        StudentId[] offered = [.. changed.Where(person => person.Waiting!.Offer is not null).Select(person => person.Id)];
        var after = changed.Count == 0 ? round : round.WithPeople(changed);
        return offered.Length == 0 ? new(after) : new(after, new SeatsOffered(offered));
    }

    private static Participant PassingOver(Participant person) => person.Waiting is { Offer: { } offer } entry
        ? person with { Waiting = entry with { Passed = new(entry.Passed.Append(offer.Group.Topic)), Offer = null } }
        : person;
}
