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

        if (round.PlaceOf(student) is not { } own)
        {
            return new NoTopicToSwap();
        }

        return round.IsGiven(own.Topic) ? new TalkWasGiven(own.Topic) : null;
    }

    public static ChangeOutcome Move(Round round, StudentId student, Topic topic, string offerId, Instant now)
    {
        if (WhyCannotSwap(round, student) is { } refusal)
        {
            return refusal;
        }

        var own = round.PlaceOf(student)!;
        if (own.Topic == topic.Code)
        {
            return new AlreadyOwnTopic();
        }

        if (round.IsGiven(topic.Code))
        {
            return new TalkWasGiven(topic.Code);
        }

        if (!round.FreeTopics().Contains(topic))
        {
            return new TopicTaken(topic);
        }

        return Agree(round, new(offerId, student, own.Topic, To: null, topic.Code), now);
    }

    public static ChangeOutcome Propose(Round round, StudentId student, Participant classmate, string offerId)
    {
        if (WhyCannotSwap(round, student) is { } refusal)
        {
            return refusal;
        }

        var own = round.PlaceOf(student)!;
        if (round.PlaceOf(classmate.Id) is not { } theirs || theirs.Topic == own.Topic)
        {
            return new NothingToTrade(classmate);
        }

        if (round.IsGiven(theirs.Topic))
        {
            return new TalkWasGiven(theirs.Topic);
        }

        var offer = new SwapOffer(offerId, student, own.Topic, classmate.Id, theirs.Topic);
        if (round.Offers.Any(other => other with { Id = offerId, Number = 0, IsAgreed = false } == offer))
        {
            return new AlreadyOffered();
        }

        return new RoundChange(WithOffer(round, offer), new TradeProposed(offer));
    }

    public static ChangeOutcome Accept(Round round, string offerId, StudentId student, Instant now)
    {
        if (round.FindOffer(offerId) is not { IsAgreed: false } offer || offer.To != student)
        {
            return new OfferGone();
        }

        return Agree(round, offer, now);
    }

    /// <summary>For either student in it.</summary>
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

        var before = round.StandingPlaces();
        var after = Swapped(round, before, offer);

        // A rule that was broken before is a matter for a repair, and must not hold up an unrelated swap.
        var course = round.ToUnrankedCourse(before);
        var broken = RuleChecker.Check(course, after).Except(RuleChecker.Check(course, before)).ToList();
        if (broken.Count > 0)
        {
            return Fail(round, offer, new(SwapFailureKind.BreaksRule) { Violation = broken.Find(rule => !rule.IsPrivate) });
        }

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
        HistoryEvent happened = offer.To is null ? new StudentMoved(round.TitleOf(offer.Takes)) : new TopicsSwapped();
        return new(swapped, happened with { Students = offer.Students });
    }

    private static Allocation Swapped(Round round, Allocation places, SwapOffer offer)
    {
        var own = round.PlaceOf(offer.From)!;
        if (offer.To is not { } classmate)
        {
            return places.Replace([own], [new(own.Student, offer.Takes)]);
        }

        var theirs = round.PlaceOf(classmate)!;
        return places.Replace([own, theirs], [theirs with { Student = own.Student }, own with { Student = theirs.Student }]);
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

public sealed record NothingToTrade(Participant Classmate) : ChangeRefusal;

public sealed record AlreadyOffered : ChangeRefusal;

public sealed record OfferGone : ChangeRefusal;
