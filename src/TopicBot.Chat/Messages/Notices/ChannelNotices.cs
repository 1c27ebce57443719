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
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Messages.Notices;

/// <summary>What the whole channel may read of each notice, for those whom no direct message reaches.</summary>
internal static class ChannelNotices
{
    /// <summary>A reminder is one message. Its button shows each reader the rest.</summary>
    private const int MostLinesInReminder = 5;

    /// <summary>Null where there is nothing.</summary>
    public static Screen? Write(Notice notice, Round round, PlatformTraits traits) => notice switch
    {
        RankingReminder => Say(
            NoticeText.TimeToPick(round, new PickQuota(round).Asked),
            [CommonButtons.RankTopics(round), .. CommonButtons.RemindMe(round, traits)]),
        PresentationReminder reminder => Reminder(round, reminder.Date),
        MenuChangedNotice menu when round.Result is null =>
            Say(NoticeText.MenuChanged(round, menu), DirectNotices.SeeRanking(round)),
        MenuChangedNotice menu => DirectNotices.OwnTopicWithdrawn(round, menu),
        NewsNotice news => Say(NewsText.ForChannel(news.News, round), DirectNotices.ButtonsFor(news.News, round)),
        ResultChangedNotice => Say(NoticeText.ResultChanged(round), CommonButtons.MyResult(round)),
        SeatOfferNotice => Say(NoticeText.NeedsAnswer(round), CommonButtons.MyResult(round)),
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

    /// <summary>With roles, the day's programme tells each of those who are named which is theirs.</summary>
    private static Screen Reminder(Round round, LocalDate date)
    {
        if (round.Settings.Policy.Roles.Count == 0)
        {
            return Say(NoticeText.YouPresent(round, date), CommonButtons.MyResult(round));
        }

        var places = round.StandingPlaces();
        var talks = round.Menu.Topics.SelectMany(topic => places.GroupsOn(topic.Code))
            .Where(group => round.DateOf(group) == date);
        var lines =
            talks.SelectMany(group => ProgrammePanel.Lines(round, group, places, place => Plain(round.HolderOf(place).Name)));
        return Say(NoticeText.YouHaveRole(round, date), CommonButtons.MyResult(round))
            .Append(new ItemList(Caption: null, [.. lines.Take(MostLinesInReminder)]));
    }
}
