using System.Globalization;
using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Answers;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Rankings;

/// <summary>Moves a ranked topic to another rank, or off the list: first which, then where to.</summary>
internal static class ReorderHandlers
{
    private const string Off = "off";

    // One choice is for taking it off.
    private const int MostRanks = Picker.MostChoices - 1;

    public static ChatReply Move(RequestContext context)
    {
        if (RankingReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        var round = context.Round;
        List<Topic> ranked = [.. new RankedList(round).Chosen(context.Me).Take(MostRanks)];
        if (round.Settings.Ask != AskMode.Rank || ranked.Count == 0)
        {
            return RankingScreen.Of(context);
        }

        if (ranked.Picked(context.Argument(1)) is [var moving])
        {
            return MoveTo(context, moving);
        }

        if (ranked.Picked(context.Value) is [var chosen])
        {
            return Ask(context, WhereTo(context, chosen));
        }

        return Ask(context, new(RankingText.MoveWhich, Routes.MovePick.For(round), [.. ranked.Select(TopicLines.AsChoice)]));
    }

    private static ChatReply MoveTo(RequestContext context, Topic topic)
    {
        var (round, me) = (context.Round, context.Me);
        if (context.Value == Off)
        {
            return RankingReplies.To(context, AnswerChanges.Unpick(round, me, new RankedList(round), [topic], context.Now));
        }

        if (!int.TryParse(context.Value, CultureInfo.InvariantCulture, out var rank) || rank < 1)
        {
            return RankingScreen.Of(context);
        }

        return RankingReplies.To(context, AnswerChanges.Move(round, me, topic, rank, context.Now));
    }

    private static Picker WhereTo(RequestContext context, Topic topic)
    {
        var tiers = context.Round.RankingOf(context.Me).Tiers.Count;
        var lowest = Math.Min(tiers, MostRanks);
        var ranks = Enumerable.Range(1, lowest).Select(rank => new PickerChoice($"{rank}", RankingText.AtRank(rank)));
        var route = Routes.MovePick.For(context.Round, "", ControlTokens.Of(topic));
        return new(RankingText.MoveTo(topic), route, [.. ranks, new(Off, RankingText.TakeOff)]);
    }

    private static Screen Ask(RequestContext context, Picker picker) =>
        new([new Heading($"{context.Round.Title}"), .. AnswerPanel.Blocks(context.Round, context.Me)])
        {
            Dialog = RankingText.Dialog,
            Pickers = [picker],
            Buttons = [Routes.Rank.Button(RankingText.Back, context.Round)],
        };
}
