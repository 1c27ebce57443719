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
        MenuChangedNotice menu => !menu.Withdrawn.All(round.Menu.Has) || menu.Added.Any(round.Menu.Has)
            || (menu.HasNewDates && round.Result is null),
        NewsNotice news => IsCurrent(news.News, round, now),
        ResultChangedNotice or SeatOfferNotice => round.Result is not null,
        SwapOfferNotice offered => round.FindOffer(offered.OfferId) is { IsAgreed: false } offer && round.IsStanding(offer),
        SwapFailedNotice => true,
        ProposalAnswerNotice answered => round.Proposals.ContainsKey(answered.ProposalId),
        TeamInvitationNotice invited =>
            round.Invitations.TryGetValue(invited.InvitationId, out var invitation) && round.IsStanding(invitation, now),
        ProposalWaitingNotice => round.WaitingProposals().Any(),
        ConversationRefusedNotice => round.HasRefusedConversation(),
        RankingClosedNotice or AutoAnnounceFailedNotice => round.Phase == RoundPhase.Closed,
        ClashNotice => round.Result is null && round.Timers.IsClashReported,
        RepairNeededNotice => round.NeedsRepair(),
        JoinRequestNotice => round.Applicants().Any(),
        RestrictedStudentErasedNotice => true,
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
                return Students(round, person => round.PlacesOn(person.Id, reminder.Date).Any());
            case MenuChangedNotice menu:
                var codes = menu.Withdrawn.Concat(menu.Added).ToHashSet();
                var hasNewChoice = menu.HasNewDates || (menu.Added.Count > 0 && round.Phase == RoundPhase.Open);
                return Students(round, person => !person.HasLeft && (hasNewChoice || round.HasStakeIn(person, codes)));
            case NewsNotice { News: StudentNews.TakenOff }:
                return accountId => !Students(round, round.TakesPart)(accountId);
            case SeatOfferNotice:
                return Students(round, person => round.IsWaiting(person) && person.Waiting!.Offer is not null);
            case NewsNotice { News: StudentNews.Waiting }:
                return Students(round, person => round.IsWaiting(person) && person.Waiting!.Offer is null);
            case NewsNotice { News: StudentNews.SeatOfferLapsed }:
                return Students(round, round.IsWaiting);
            case NewsNotice:
                return Students(round, person => !person.HasLeft);
            default:
                return Students(round, _ => true);
        }
    }

    /// <summary>A test for whether to name in the channel someone who cannot be sent it directly.</summary>
    public static Func<string, bool> AudienceInChannel(this Notice notice, Round round, Instant now)
    {
        // Naming only those who ranked the topic would tell the channel what they ranked.
        if (notice is MenuChangedNotice && round.Result is null)
        {
            return Students(round, person => person.HasAnswered);
        }

        // The announcement counts those who wait, and naming them below it would undo that.
        if (notice is NewsNotice { News: StudentNews.Waiting or StudentNews.SeatOfferLapsed })
        {
            return _ => false;
        }

        // Naming all who got a tag would show who has it. Only one who lost a pick has to act.
        if (notice is NewsNotice { News: StudentNews.TagsChanged })
        {
            return Students(round, person => !person.HasLeft && round.ClosedPicks(person).Count > 0);
        }

        // The channel's reminder gives the class's deadline, which is not theirs.
        if (notice is RankingReminder)
        {
            var quota = new PickQuota(round);
            return Students(round, person => quota.NeedsReminder(person) && !round.HasExtension(person, now));
        }

        return notice.Audience(round);
    }

    private static Func<string, bool> Students(Round round, Func<Participant, bool> isConcerned) =>
        accountId => round.People.FindByAccount(accountId) is { } person && isConcerned(person);

    private static bool IsCurrent(StudentNews news, Round round, Instant now) => news switch
    {
        StudentNews.DeadlineMoved or StudentNews.Reopened => round.IsOpenAt(now),
        StudentNews.ClosedEarly => round.Phase == RoundPhase.Closed,
        StudentNews.AnnouncementRetracted or StudentNews.OwnDeadlineChanged => round.Result is null,
        _ => true,
    };

    private static bool IsLatest(PresentationReminder reminder, Round round, Instant now)
    {
        var isOvertaken = ReminderTimes.ToPresent(round, reminder.Date).Any(moment => moment > reminder.At && moment <= now);
        return now < round.ClassStart(reminder.Date) && !isOvertaken;
    }
}
