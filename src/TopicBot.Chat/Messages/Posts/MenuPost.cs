using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Kinds;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Messages.Posts;

/// <summary>The menu, as the class sees it.</summary>
internal static class MenuPost
{
    // A longer menu would bury the channel, so its post only sums it up.
    private const int MostPosted = 100;

    public static Screen Write(Round round, PlatformTraits traits)
    {
        var offered = round.OfferedTopics();
        var isLong = offered.Count > MostPosted;
        var topics = isLong ? [new Paragraph(PostText.MenuSummary(offered))] : offered.InSections(topic => [topic.MenuLine()]);
        var howItWorks = RichText.Join(" ", KindText.ForClass(round));
        var isOpen = round.Phase == RoundPhase.Open;
        var next = round.Phase switch
        {
            RoundPhase.Open => CommonButtons.RankTopics(round),
            RoundPhase.Announced => CommonButtons.MyResult(round),
            _ => Routes.Rank.Button(CommonText.MyRanking, round),
        };
        return new(
        [
            new Heading($"{round.Title}"),
            .. topics,
            .. If(isOpen && howItWorks.Spans.Count > 0, new Paragraph(howItWorks)),
            .. Stage(round).Select(sentence => new Paragraph(sentence)),
        ])
        {
            Buttons =
            [
                next,
                .. If(isLong, Routes.List.Button(PostText.Browse, round)),
                .. If(isOpen && round.Settings.AllowsTeams, Routes.Team.Button(CommonText.TeamUp, round)),
                .. If(isOpen && round.Settings.AllowsProposals, Routes.Propose.Button(CommonText.ProposeTopic, round)),
                .. If(isOpen, CommonButtons.RemindMe(round, traits)),
                Routes.Lot.Button(PostText.Lot, round),
            ],
        };
    }

    private static RichText[] Stage(Round round) => round.Phase switch
    {
        RoundPhase.Open => [PostText.PickAtLeast(round, new PickQuota(round).Asked), PostText.SoFar(round)],
        RoundPhase.Closed => [PostText.Closed(round)],
        _ => [PostText.ResultIsBelow],
    };
}
