using System.Diagnostics;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Teams;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Messages.Notices;

/// <summary>What the whole channel may read of each notice, for those whom no direct message reaches.</summary>
internal static class ChannelNotices
{
    /// <summary>Null where there is nothing.</summary>
    public static Screen? Write(Notice notice, Round round, PlatformTraits traits) => notice switch
    {
        RankingReminder => Say(
            NoticeText.TimeToPick(round, new PickQuota(round).Asked),
            [CommonButtons.RankTopics(round), .. CommonButtons.RemindMe(round, traits)]),
        PresentationReminder reminder => Say(NoticeText.YouPresent(round, reminder.Date), CommonButtons.MyResult(round)),
        MenuChangedNotice menu when round.Result is null =>
            Say(NoticeText.MenuChanged(round, menu), DirectNotices.SeeRanking(round)),
        MenuChangedNotice menu => DirectNotices.OwnTopicWithdrawn(round, menu),
        NewsNotice news => Say(NewsText.ForChannel(news.News, round), DirectNotices.ButtonsFor(news.News, round)),
        ResultChangedNotice => Say(NoticeText.ResultChanged(round), CommonButtons.MyResult(round)),
        SwapOfferNotice => Say(NoticeText.SwapOffered(round), Routes.Swap.Button(NoticeText.SeeOffer, round).Primary()),
        SwapFailedNotice => Say(NoticeText.SwapFailed(round), CommonButtons.MyResult(round)),
        TeamInvitationNotice =>
            Say(TeamPanelText.Invited(round), Routes.Team.Button(TeamPanelText.SeeInvitation, round).Primary()),
        ProposalAnswerNotice => Say(NoticeText.ProposalAnswered(round), Routes.Propose.Button(NoticeText.SeeAnswer, round)),
        RankingClosedNotice => DirectNotices.RankingClosed(round),
        ChannelBlockedNotice => null,
        InstructorNotice => Say(NoticeText.NeedsInstructor(round), Routes.Status.Button(NoticeText.SeeWhy, round).Primary()),
        _ => throw new UnreachableException(),
    };
}
