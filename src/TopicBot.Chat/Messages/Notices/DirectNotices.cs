using System.Diagnostics;
using TopicBot.Assigning.Courses;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Offers;
using TopicBot.Chat.Panels.Problems;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Panels.Teams;
using TopicBot.Chat.Panels.Waiting;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Messages.Notices;

/// <summary>Each notice as a direct message.</summary>
internal static class DirectNotices
{
    /// <param name="reader">Null for an instructor who is no student.</param>
    /// <param name="reason">For a notice that something failed, if that is known.</param>
    public static Screen Write(Notice notice, Round round, Participant? reader, string? reason, Instant now) => notice switch
    {
        InstructorNotice forInstructors => ForInstructor(forInstructors, round, reason),
        NewsNotice { News: StudentNews.TakenOff } => Say(NewsText.ForStudent(StudentNews.TakenOff, round, reader, now)),
        NewsNotice news => Say(NewsText.ForStudent(news.News, round, reader, now), ButtonsFor(news.News, round)),
        _ => ForStudent(notice, round, reader!, now),
    };

    public static Screen RankingClosed(Round round) =>
        Say(NoticeText.RankingClosed(round), CommonButtons.Solve(round).Primary(), CommonButtons.Status(round));

    public static Screen OwnTopicWithdrawn(Round round, MenuChangedNotice notice) =>
        Say(NoticeText.OwnTopicWithdrawn(round, notice), CommonButtons.MyResult(round));

    public static Button SeeRanking(Round round) => Routes.Rank.Button(NoticeText.SeeRanking, round).Primary();

    public static Button[] ButtonsFor(StudentNews news, Round round) => news switch
    {
        StudentNews.AnnouncementRetracted => [],
        StudentNews.TeamChanged or StudentNews.InvitationDeclined => [Routes.Team.Button(CommonText.MyTeam, round).Primary()],
        StudentNews.Enrolled or StudentNews.Reopened or StudentNews.DeadlineMoved when round.Phase == RoundPhase.Open =>
            [CommonButtons.RankTopics(round)],
        _ => [Routes.Mine.Button(NoticeText.SeeWhereIStand, round).Primary()],
    };

    private static Screen ForStudent(Notice notice, Round round, Participant reader, Instant now)
    {
        var myResult = CommonButtons.MyResult(round);
        switch (notice)
        {
            case RankingReminder:
                var missing = new PickQuota(round).MissingFor(reader);
                var deadline = round.DeadlineOf(reader, now);
                return Say(NoticeText.StillToPick(round, missing, deadline), CommonButtons.RankTopics(round));
            case PresentationReminder reminder:
                var due = round.PlacesOn(reader.Id, reminder.Date);
                return new([.. due.Select(place => new Paragraph(NoticeText.YourPlace(round, place, reminder.Date)))]);
            case MenuChangedNotice menu when round.WasPlaced(reader.Id):
                return OwnTopicWithdrawn(round, menu);
            case MenuChangedNotice menu:
                return Say(NoticeText.MenuChanged(round, menu, reader), SeeRanking(round));
            case ResultChangedNotice when round.Settings.Policy.HasSeveralPlaces():
                return Say(NoticeText.PlacesChanged(round, reader), myResult).Append(PlacesPanel.Ahead(round, reader));
            case ResultChangedNotice:
                return Say(NoticeText.ResultChanged(round, reader), myResult);
            case SeatOfferNotice:
                return new(WaitingPanel.Blocks(round, reader, now)) { Buttons = WaitingPanel.Buttons(round, reader, now) };
            case SwapOfferNotice offered:
                var offer = round.FindOffer(offered.OfferId)!;
                return Say(NoticeText.SwapOffered(round, offer), OfferPanel.ForClassmate(round, offer));
            case SwapFailedNotice failed:
                return Say(NoticeText.SwapFailed(round, failed.Failure), myResult);
            case TeamInvitationNotice invited:
                return TeamPanel.Invitation(round, round.Invitations[invited.InvitationId]);
            case ProposalAnswerNotice answered:
                return Say(ProposalPanelText.Answer(round, round.Proposals[answered.ProposalId]), SeeRanking(round));
            default:
                throw new UnreachableException();
        }
    }

    private static Screen ForInstructor(InstructorNotice notice, Round round, string? reason)
    {
        switch (notice)
        {
            case RankingClosedNotice:
                return RankingClosed(round);
            case AutoAnnounceFailedNotice:
                return Say(NoticeText.AutoFailed(round, reason), Routes.Solve.Button(NoticeText.SeeWhatToDo, round).Primary());
            case ClashNotice:
                return Say(NoticeText.RulesClash(round, reason), Routes.Status.Button(NoticeText.SeeHowToFix, round).Primary());
            case RepairNeededNotice:
                return Say(NoticeText.RepairNeeded(round), ProblemPanel.RepairButton(round));
            case JoinRequestNotice:
                return Say(NoticeText.AskToJoin(round), [.. ApplicantPanel.Buttons(round), CommonButtons.Status(round)]);
            case RestrictedStudentErasedNotice:
                var next = round.NeedsRepair() ? ProblemPanel.RepairButton(round) : CommonButtons.Status(round);
                return Say(NoticeText.RestrictedStudentErased(round), next);
            case SwapApprovalNotice approval:
                var offer = round.FindOffer(approval.OfferId)!;
                return Say(NoticeText.SwapNeedsApproval(round, offer), OfferPanel.ForInstructor(round, offer));
            case ProposalWaitingNotice:
                return Say(NoticeText.ProposalsWait(round), CommonButtons.Proposals(round).Primary());
            case ConversationRefusedNotice:
                var again = Routes.Conversations.Button(CommonText.TryAgain, round).Primary();
                return Say(NoticeText.ConversationRefused(round, reason), again);
            case ChannelBlockedNotice:
                return Say(NoticeText.ChannelBlocked(round, reason), CommonButtons.Status(round));
            case PostDeletedNotice:
                return Say(NoticeText.PostDeleted(round), CommonButtons.Repost(round));
            case ExpiryNotice expiry:
                var export = Routes.Export.Button(NoticeText.Export, round).Primary();
                return Say(NoticeText.WillErase(round, expiry.Erasure), export, CommonButtons.KeepLonger(round));
            default:
                throw new UnreachableException();
        }
    }
}
