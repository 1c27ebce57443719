using System.Diagnostics;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Rankings;

/// <summary>What a student sees after trying to change their answer.</summary>
internal static class RankingReplies
{
    /// <summary>Null if the caller may rank now.</summary>
    public static ChatReply? Refusal(RequestContext context)
    {
        var refusal = AnswerChanges.WhyCannotRank(context.Round, context.Me, context.Now);
        if (refusal is not MenuNotPosted && StandingScreens.ForOutsider(context) is { } outsider)
        {
            return outsider;
        }

        return refusal is null ? null : To(context, refusal);
    }

    public static ChatReply To(RequestContext context, ChangeOutcome outcome) => outcome switch
    {
        RoundChange change => new SaveReply(change, RankingScreen.Of),
        MenuNotPosted => Say(RankingText.NotPosted, Routes.Open.Button(CommonText.PostMenu, context.Round).Primary()),
        RankingNotOpen => StandingScreens.ForStudent(context).After(RankingText.Closed),
        TopicNotOnOffer => RankingScreen.Of(context).After(RankingText.NotOnOffer),
        RankingDoesNotFit unfit => Say(RankingText.UseMenus(unfit), CommonButtons.RankTopics(context.Round)),
        _ => throw new UnreachableException(),
    };
}
