using TopicBot.Rounds.Events;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Journal;

/// <summary>Says who is told what of each event of one change.</summary>
/// <param name="by">Whoever made the change sees its outcome at once, and needs no notice.</param>
internal sealed class NoticePlanner(Round before, Round after, UserAccount? by, Instant now)
{
    public IEnumerable<OutboxMessage> MessagesFor(RoundEvent happened) => happened switch
    {
        ReminderFellDue => [Reminder()],
        PresentationDrewNear near => [Reminder(near.Date)],
        TopicsEdited => Withdrawals(),
        ResultRepaired or TopicsSwapped or StudentMoved or ScheduleSet or ScheduleRemoved => [ResultChanges()],
        ChangeUndone when after.Result is null => Withdrawals(),
        ChangeUndone => [ResultChanges()],
        TradeProposed { Offer: { To: { } classmate } offer } => [To([after.People[classmate]], new SwapOfferNotice(offer.Id))],
        SwapFellThrough failed => [SwapFailure(failed)],
        SwapAgreed agreed => [ToInstructors(new SwapApprovalNotice(agreed.Offer.Id))],
        DeadlinePassed when !after.Settings.AnnouncesAtDeadline => [ToInstructors(new RankingClosedNotice())],
        LateJoinerRanked => [ToInstructors(new RepairNeededNotice())],
        StudentErased when after.NeedsRepair() => [ToInstructors(new RepairNeededNotice())],
        AutoAnnounceFailed => [ToInstructors(new AutoAnnounceFailedNotice())],
        ClashFound => [ToInstructors(new ClashNotice())],
        ChannelBlocked => [ToInstructors(new ChannelBlockedNotice())],
        PostFoundDeleted => [ToInstructors(new PostDeletedNotice())],
        ErasureDrewNear near => [ToInstructors(new ExpiryNotice(near.Erasure))],
        _ => [],
    };

    private static OutboxMessage ToInstructors(InstructorNotice notice) => new(notice, Recipients: null);

    private static OutboxMessage To(IEnumerable<Participant> people, Notice notice) =>
        new(notice, new([.. people.Select(person => person.AccountId).OfType<string>()]));

    // With no roster nobody knows who is missing, so the whole channel is reminded.
    private OutboxMessage Reminder() =>
        To(after.People.Where(new PickQuota(after).NeedsReminder), new RankingReminder(now)) with { IsPublic = !after.HasRoster };

    private OutboxMessage Reminder(LocalDate date) =>
        To(after.People.Where(person => after.DateOf(person.Id) == date), new PresentationReminder(date, now));

    private IEnumerable<OutboxMessage> Withdrawals()
    {
        string[] codes = [.. before.Menu.TopicsNotIn(after.Menu).Select(topic => topic.Code)];
        if (codes.Length == 0 || after.Phase == RoundPhase.Draft)
        {
            return [];
        }

        return [To(after.Students().ByName(), new TopicsWithdrawnNotice(codes))];
    }

    private OutboxMessage ResultChanges() =>
        To(after.Students().Where(person => !IsActor(person) && HasMoved(person.Id)).ByName(), new ResultChangedNotice());

    /// <summary>Their topic changed or their date did. A first date is no move.</summary>
    private bool HasMoved(StudentId id)
    {
        var hasOtherDate = before.DateOf(id) is { } date && after.DateOf(id) != date;
        return hasOtherDate || after.PlaceOf(id) != before.PlaceOf(id);
    }

    private OutboxMessage SwapFailure(SwapFellThrough failed)
    {
        // Someone who never answered an offer need not hear that it is off.
        var waiting = failed.Offer.IsAgreed ? failed.Offer.Students : [failed.Offer.From];
        var others = waiting.Select(after.People.Find).OfType<Participant>().Where(person => !IsActor(person));
        return To(others, new SwapFailedNotice(failed.Failure));
    }

    private bool IsActor(Participant person) => by is not null && person.AccountId == by.Id;
}
