using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Rounds.Changes;

/// <summary>
/// Trades and moves after the announcement. Once all have agreed, the change has one event: the swap is made,
/// is <see cref="SwapAgreed"/> and waits for the instructor, or <see cref="SwapFellThrough"/>.
/// </summary>
public static class SwapChanges
{
    /// <summary>Null if the student may ask for a swap.</summary>
    public static ChangeRefusal? WhyCannotSwap(Round round, StudentId student)
    {
        if (round.Result is null)
        {
            return new NotAnnouncedYet();
        }

        if (round.Settings.Swaps == SwapMode.Off)
        {
            return new SwapsAreOff();
        }

        if (round.PlacesOf(student) is not [.., var last])
        {
            return new NoTopicToSwap();
        }

        return round.PlacesAheadOf(student).Count == 0 ? new TalkWasGiven(last.GroupKey) : null;
    }

    /// <param name="gives">Which of their places still to come is to move. By default, the first.</param>
    public static ChangeOutcome Move(
        Round round, StudentId student, Topic topic, string offerId, Instant now, Place? gives = null)
    {
        if (WhyCannotSwap(round, student) is { } refusal)
        {
            return refusal;
        }

        var own = gives ?? round.PlacesAheadOf(student)[0];
        if (round.PlacesOf(student).Any(place => place.Topic == topic.Code))
        {
            return new AlreadyOwnTopic();
        }

        if (round.IsUsedUp(topic))
        {
            return PastGuard.WhyUsedUp(round, topic);
        }

        if (!round.IsOpenTo(topic, round.People[student]))
        {
            return new TopicClosed(topic);
        }

        var free = round.GroupWithRoom(round.TakenAndHeldSeats(), topic, own);
        if (free is null || !round.OfferedTopics().Contains(topic))
        {
            return round.StandingPlaces().HasTopic(topic.Code) || round.Settings.Policy.Roles.Count < 2
                ? new TopicTaken(topic)
                : new TopicDoesNotRun(topic);
        }

        var teammates = round.WhoMovesWith(own);
        var offer = new SwapOffer(offerId, student, own.GroupKey, To: null, free) { Role = own.Role, FromTeammates = teammates };
        return teammates.Count == 0 ? Agree(round, offer, now) : Ask(round, offer);
    }

    /// <param name="trade">One of <see cref="SwapQueries.TradesBetween"/>. By default, the first.</param>
    public static ChangeOutcome Propose(
        Round round, StudentId student, Participant classmate, string offerId, (Place Own, Place Theirs)? trade = null)
    {
        if (WhyCannotSwap(round, student) is { } refusal)
        {
            return refusal;
        }

        if (round.TradesBetween(student, classmate.Id) is not [var first, ..])
        {
            var isAllGiven = round.HasPlace(classmate.Id) && round.PlacesAheadOf(classmate.Id).Count == 0;
            return isAllGiven ? new TalkWasGiven(round.PlacesOf(classmate.Id)[^1].GroupKey) : new NothingToTrade(classmate);
        }

        var (own, theirs) = trade ?? first;
        return Ask(round, new(offerId, student, own.GroupKey, classmate.Id, theirs.GroupKey)
        {
            Role = own.Role,
            FromTeammates = round.WhoMovesWith(own),
            ToTeammates = round.WhoMovesWith(theirs),
        });
    }

    public static ChangeOutcome Accept(Round round, string offerId, StudentId student, Instant now)
    {
        if (round.FindOffer(offerId) is not { } offer || !offer.YetToAnswer.Contains(student))
        {
            return new OfferGone();
        }

        if (offer.YetToAnswer.Count == 1 || !round.IsStanding(offer))
        {
            return Agree(round, offer, now);
        }

        var seconded = offer with { Accepted = [.. offer.Accepted, student] };
        return new RoundChange(WithOffer(round, seconded), new SwapSeconded(seconded));
    }

    /// <summary>For any student in it.</summary>
    public static ChangeOutcome CallOff(Round round, string offerId, StudentId student)
    {
        if (round.FindOffer(offerId) is not { } offer || !offer.Students.Contains(student))
        {
            return new OfferGone();
        }

        return Fail(round, offer, new(SwapFailureKind.CalledOff));
    }

    public static ChangeOutcome Approve(Round round, string offerId, Instant now) =>
        round.FindOffer(offerId) is { IsAgreed: true } offer ? CarryOut(round, offer, now) : new OfferGone();

    public static ChangeOutcome Refuse(Round round, string offerId)
    {
        if (round.FindOffer(offerId) is not { IsAgreed: true } offer)
        {
            return new OfferGone();
        }

        return Fail(round, offer, new(SwapFailureKind.NotApproved));
    }

    private static ChangeOutcome Ask(Round round, SwapOffer offer)
    {
        bool IsSame(SwapOffer other) =>
            other.Gives == offer.Gives && other.Takes == offer.Takes && other.Students.SequenceEqual(offer.Students);

        if (round.Offers.Any(IsSame))
        {
            return new AlreadyOffered();
        }

        // Nobody should have to collect every yes only to hear that the groups have no room, or that the dates are too close.
        var mayBreakRules = offer.InvolvesTeam || round.Settings.Policy.HasSeveralPlaces();
        if (mayBreakRules && FirstPublic(NewViolations(round, offer)) is { } broken)
        {
            return Fail(round, offer, new(SwapFailureKind.BreaksRule) { Violation = broken });
        }

        return new RoundChange(WithOffer(round, offer), new TradeProposed(offer));
    }

    private static RoundChange Agree(Round round, SwapOffer offer, Instant now)
    {
        // An instructor is asked only about a swap that could go through.
        var tried = CarryOut(round, offer, now);
        if (round.Settings.Swaps == SwapMode.Free || tried.Events is [SwapFellThrough])
        {
            return tried;
        }

        var agreed = offer with { IsAgreed = true };
        return new(WithOffer(round, agreed), new SwapAgreed(agreed));
    }

    private static RoundChange CarryOut(Round round, SwapOffer offer, Instant now)
    {
        if (!round.IsStanding(offer))
        {
            return Fail(round, offer, new(SwapFailureKind.OutOfDate));
        }

        var broken = NewViolations(round, offer);
        if (broken.Count > 0)
        {
            return Fail(round, offer, new(SwapFailureKind.BreaksRule) { Violation = FirstPublic(broken) });
        }

        var after = Swapped(round.StandingPlaces(), offer);
        var schedule = round.ScheduleFor(after, now);
        if (schedule is TooFewClasses shortage)
        {
            return Fail(round, offer, new(SwapFailureKind.NoDate) { Shortage = shortage });
        }

        // Whoever holds a withdrawn topic goes on waiting for another, and gets it back if it returns.
        var withdrawn = round.Result!.Allocation.Where(place => !round.Menu.Has(place.Topic));
        var places = after.Replace([], withdrawn);
        var result = round.Result with { Allocation = places, HasSwaps = true, Dates = round.DatesOf(schedule) };
        var swapped = WithoutOffer(round, offer).WithResult(result);
        HistoryEvent happened = offer.To is null ? new StudentMoved(round.TitleOf(offer.Takes.Topic)) : new TopicsSwapped();
        return new(swapped, happened with { Students = offer.Students });
    }

    /// <summary>A rule that was broken before is a matter for a repair, and must not hold up an unrelated swap.</summary>
    private static List<RuleViolation> NewViolations(Round round, SwapOffer offer)
    {
        var before = round.TakenAndHeldSeats();
        var course = round.WithScheduledDates(round.ToUnrankedCourse(before));
        return [.. RuleChecker.Check(course, Swapped(before, offer)).Except(RuleChecker.Check(course, before))];
    }

    /// <summary>It is stored in a notice, which must name nobody.</summary>
    private static RuleViolation? FirstPublic(List<RuleViolation> violations) =>
        violations.Find(violation => !violation.IsPrivate) is { } first ? first with { Students = [] } : null;

    private static Allocation Swapped(Allocation places, SwapOffer offer)
    {
        IEnumerable<Place> In(GroupKey group, IEnumerable<StudentId> students) =>
            students.Select(student => Place.In(group, student.Value, offer.Role));

        return places.Replace(
            [.. In(offer.Gives, offer.Givers), .. In(offer.Takes, offer.Takers)],
            [.. In(offer.Takes, offer.Givers), .. In(offer.Gives, offer.Takers)]);
    }

    private static RoundChange Fail(Round round, SwapOffer offer, SwapFailure failure) =>
        new(WithoutOffer(round, offer), new SwapFellThrough(offer, failure));

    /// <summary>A student has one offer out at a time.</summary>
    private static Round WithOffer(Round round, SwapOffer offer)
    {
        var others = round.Offers.Where(other => other.From != offer.From && round.IsStanding(other));
        var number = round.Offers is [.., var last] ? last.Number + 1 : 1;
        return round with { Offers = [.. others, offer with { Number = number }] };
    }

    private static Round WithoutOffer(Round round, SwapOffer offer) =>
        round with { Offers = [.. round.Offers.Where(other => other.Id != offer.Id)] };
}

public sealed record NotAnnouncedYet : ChangeRefusal;

public sealed record SwapsAreOff : ChangeRefusal;

public sealed record NoTopicToSwap : ChangeRefusal;

public sealed record AlreadyOwnTopic : ChangeRefusal;

public sealed record TopicTaken(Topic Topic) : ChangeRefusal;

/// <summary>Nobody has it, and no one student could make it run.</summary>
public sealed record TopicDoesNotRun(Topic Topic) : ChangeRefusal;

public sealed record NothingToTrade(Participant Classmate) : ChangeRefusal;

public sealed record AlreadyOffered : ChangeRefusal;

public sealed record OfferGone : ChangeRefusal;
