using System.Diagnostics;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>Whether a notice that waited in the outbox is still worth sending, and to whom.</summary>
public static class NoticeQueries
{
    /// <summary>False once events have overtaken it.</summary>
    public static bool IsCurrent(this Notice notice, Round round, Instant now) => notice switch
    {
        RankingReminder reminder => round.IsOpenAt(now) && round.Timers.LastReminder == reminder.At,
        PresentationReminder reminder => IsLatest(reminder, round, now),
        TopicsWithdrawnNotice withdrawn => !withdrawn.Codes.All(round.Menu.Has),
        ResultChangedNotice => round.Result is not null,
        SwapOfferNotice offered => round.FindOffer(offered.OfferId) is { IsAgreed: false } offer && round.IsStanding(offer),
        SwapFailedNotice => true,
        RankingClosedNotice or AutoAnnounceFailedNotice => round.Phase == RoundPhase.Closed,
        ClashNotice => round.Result is null && round.Timers.IsClashReported,
        RepairNeededNotice => round.NeedsRepair(),
        SwapApprovalNotice approval => round.OffersAwaitingApproval().Any(offer => offer.Id == approval.OfferId),
        ChannelBlockedNotice => round.Timers.IsChannelBlocked,
        PostDeletedNotice => round.HasDeletedPost,
        ExpiryNotice => RetentionPolicy.IsWarned(round),
        _ => throw new UnreachableException(),
    };

    /// <summary>A test for whether it still concerns the owner of an account.</summary>
    public static Func<string, bool> Audience(this Notice notice, Round round)
    {
        switch (notice)
        {
            case InstructorNotice:
                return _ => true;
            case RankingReminder:
                return Students(round, new PickQuota(round).NeedsReminder);
            case PresentationReminder reminder:
                return Students(round, person => round.DateOf(person.Id) == reminder.Date);
            case TopicsWithdrawnNotice withdrawn:
                var codes = withdrawn.Codes.ToHashSet();
                return Students(round, person => !person.HasLeft && round.HasStakeIn(person, codes));
            default:
                return Students(round, _ => true);
        }
    }

    /// <summary>A test for whether to name in the channel someone who cannot be sent it directly.</summary>
    public static Func<string, bool> AudienceInChannel(this Notice notice, Round round)
    {
        // Naming only those who ranked the topic would tell the channel what they ranked.
        if (notice is TopicsWithdrawnNotice && round.Result is null)
        {
            return Students(round, person => person.HasAnswered);
        }

        return notice.Audience(round);
    }

    private static Func<string, bool> Students(Round round, Func<Participant, bool> isConcerned) =>
        accountId => round.People.FindByAccount(accountId) is { } person && isConcerned(person);

    private static bool IsLatest(PresentationReminder reminder, Round round, Instant now)
    {
        var isOvertaken = ReminderTimes.ToPresent(round, reminder.Date).Any(moment => moment > reminder.At && moment <= now);
        return now < round.ClassStart(reminder.Date) && !isOvertaken;
    }
}
