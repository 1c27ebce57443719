using TopicBot.Chat.Platforms;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels;

/// <summary>The buttons that lead from one feature to the next.</summary>
internal static class CommonButtons
{
    public const string OptIn = "on";

    public static Button NewRound => Routes.New.Button(CommonText.NewRound, round: null);

    public static Button Status(Round round) =>
        Routes.Status.Button(round.Phase == RoundPhase.Draft ? CommonText.BackToDraft : CommonText.Status, round);

    public static Button RankTopics(Round round) => Routes.Rank.Button(CommonText.RankTopics, round).Primary();

    public static Button MyResult(Round round) => Routes.Mine.Button(CommonText.MyResult, round).Primary();

    public static Button Solve(Round round) => Routes.Solve.Button(CommonText.Solve, round);

    public static Button Swap(Round round) => Routes.Swap.Button(CommonText.Swap, round);

    public static Button Proposals(Round round) => Routes.Proposals.Button(CommonText.SeeProposals, round);

    public static Button Repost(Round round) => Routes.Repost.Button(CommonText.Repost, round).Primary();

    public static Button KeepLonger(Round round) => Routes.KeepLonger.Button(CommonText.KeepLonger, round);

    /// <summary>Only where the platform lets the bot write to nobody who did not ask.</summary>
    public static Button[] RemindMe(Round round, PlatformTraits traits) =>
        If(!traits.MayMessageUnasked, Routes.RemindMe.Button(CommonText.RemindMe, round, OptIn));
}
