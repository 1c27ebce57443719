using TopicBot.Rounds.Events;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Journal;

/// <summary>
/// Says who is told of the events that are news in themselves: reminders, offers, and all that needs an instructor.
/// </summary>
/// <param name="by">Whoever made the change sees its outcome at once, and needs no notice.</param>
internal sealed class EventNoticePlanner(Round after, UserAccount? by, Instant now)
{
    public IEnumerable<OutboxMessage> MessagesFor(RoundEvent happened) => happened switch
    {
        ReminderFellDue => [Reminder()],
        PresentationDrewNear near => [Reminder(near.Date)],
        TradeProposed { Offer: var offer } => [To(offer.YetToAnswer, new SwapOfferNotice(offer.Id))],
        ClassmateInvited { Invitation: var invitation } => [To([invitation.To], new TeamInvitationNotice(invitation.Id))],
        InvitationDeclined declined => [To([declined.Invitation.From], new NewsNotice(StudentNews.InvitationDeclined))],
        TopicProposed => [ToInstructors(new ProposalWaitingNotice())],
        ProposalAnswered { ProposalId: var id } => [To([after.Proposals[id].By], new ProposalAnswerNotice(id))],
        ConversationRefused => [ToInstructors(new ConversationRefusedNotice())],
        ResultAnnounced => [To(after.WaitingList().Select(person => person.Id), new NewsNotice(StudentNews.Waiting))],
        StudentsListed listed => [To(listed.Students, new NewsNotice(StudentNews.Waiting))],
        SeatsOffered offered => [To(offered.Students, new SeatOfferNotice())],
        SeatOffersLapsed lapsed => [To(lapsed.Students, new NewsNotice(StudentNews.SeatOfferLapsed))],
        SwapFellThrough failed => [SwapFailure(failed)],
        SwapAgreed agreed => [ToInstructors(new SwapApprovalNotice(agreed.Offer.Id))],
        DeadlinePassed when !after.Settings.AnnouncesAtDeadline => [ToInstructors(new RankingClosedNotice())],
        LateJoinerRanked => [ToInstructors(new RepairNeededNotice())],
        JoinRequested => [ToInstructors(new JoinRequestNotice())],
        StudentErased { WasRestricted: true } => [ToInstructors(new RestrictedStudentErasedNotice())],
        StudentErased when after.NeedsRepair() => [ToInstructors(new RepairNeededNotice())],
        AutoAnnounceFailed => [ToInstructors(new AutoAnnounceFailedNotice())],
        ClashFound => [ToInstructors(new ClashNotice())],
        ChannelBlocked => [ToInstructors(new ChannelBlockedNotice())],
        PostFoundDeleted => [ToInstructors(new PostDeletedNotice())],
        ErasureDrewNear near => [ToInstructors(new ExpiryNotice(near.Erasure))],
        _ => [],
    };

    private static OutboxMessage ToInstructors(InstructorNotice notice) => new(notice, Recipients: null);

    private OutboxMessage To(IEnumerable<StudentId> students, Notice notice) =>
        OutboxMessage.To(students.Select(after.People.Find).OfType<Participant>().Where(person => !IsActor(person)), notice);

    // With no roster nobody knows who is missing, so the whole channel is reminded.
    private OutboxMessage Reminder()
    {
        var missing = after.People.Where(new PickQuota(after).NeedsReminder);
        return OutboxMessage.To(missing, new RankingReminder(now)) with { IsPublic = !after.HasRoster };
    }

    private OutboxMessage Reminder(LocalDate date) =>
        OutboxMessage.To(
            after.People.Where(person => after.PlacesOn(person.Id, date).Any()), new PresentationReminder(date, now));

    private OutboxMessage SwapFailure(SwapFellThrough failed)
    {
        // Someone who never answered an offer need not hear that it is off.
        return To(failed.Offer.Students.Except(failed.Offer.YetToAnswer), new SwapFailedNotice(failed.Failure));
    }

    private bool IsActor(Participant person) => by is not null && person.AccountId == by.Id;
}
