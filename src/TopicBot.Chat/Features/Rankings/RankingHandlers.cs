using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Rankings;

/// <summary>
/// Takes a student's picks, and saves each. A route's arguments are the list's key, then the section of a long menu.
/// </summary>
internal static class RankingHandlers
{
    private const string TopicsField = "topics";
    private const string SearchField = "words";
    private const int MostWarnings = 3;

    public static CommandDefinition RankCommand { get; } =
        new(RankingText.Help, new OptionSpec(TopicsField, RankingText.TopicsHelp, OptionKind.Ranking))
        {
            LooseWords = TopicsField,
            Prefers = [RoundPhase.Open],
        };

    public static ChatReply Rank(RequestContext context)
    {
        if (RankingReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        return context.Text(TopicsField) is null ? RankingScreen.Of(context) : TakeTyped(context);
    }

    public static ChatReply Pick(RequestContext context)
    {
        if (RankingReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        var topics = context.Round.Menu.Topics.Picked(context.Values);
        var outcome = AnswerChanges.Pick(context.Round, context.Me, ListKeys.ListOf(context), topics, context.Now);
        return RankingReplies.To(context, outcome);
    }

    /// <summary>Undo names its topic too, so that a double tap takes back only one.</summary>
    public static ChatReply Unpick(RequestContext context)
    {
        if (RankingReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        var list = ListKeys.ListOf(context);
        var topics = list.Chosen(context.Me).Picked([.. context.Values, context.Argument(2)]);
        return RankingReplies.To(context, AnswerChanges.Unpick(context.Round, context.Me, list, topics, context.Now));
    }

    public static ChatReply Clear(RequestContext context)
    {
        if (RankingReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        var round = context.Round;
        if (context.Argument(2) == Route.Sure)
        {
            return RankingReplies.To(context, AnswerChanges.Clear(round, context.Me, context.Now));
        }

        var clear = Routes.ClearPicks.Button(RankingText.YesClear, round, "", 0, Route.Sure).Danger();
        var keep = Routes.Rank.Button(RankingText.KeepThem, round);
        return Say(RankingText.ClearAll, clear, keep) with { Dialog = RankingText.Dialog };
    }

    public static ChatReply Find(RequestContext context)
    {
        if (RankingReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        if (context.IsSubmission)
        {
            return RankingScreen.Searching(context, context.Text(SearchField) ?? "");
        }

        FormField words = new(SearchField, RankingText.SearchLabel, FieldKind.Line) { Required = true };
        return new Form(RankingText.FindTopic, context.Route.ToString(), [words]) { Submit = RankingText.Find };
    }

    /// <summary>The form for a whole ranking at once.</summary>
    public static ChatReply Type(RequestContext context)
    {
        if (RankingReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        if (context.IsSubmission)
        {
            return TakeTyped(context);
        }

        FormField topics = new(TopicsField, RankingText.TypedLabel, FieldKind.Lines)
        {
            Required = true,
            Hint = RankingText.TypedHint,
        };
        return new Form(RankingText.TypedTitle, Routes.TypeRanking.For(context.Round), [topics]);
    }

    public static ChatReply Join(RequestContext context)
    {
        var change = RosterChanges.Join(context.Round, context.Account);
        return new SaveReply(change, saved => RankingReplies.Refusal(saved) ?? RankingScreen.Of(saved));
    }

    private static ChatReply TakeTyped(RequestContext context)
    {
        var round = context.Round;
        var form = Routes.TypeRanking.For(round);
        var finder = new TopicFinder(round.Menu with { Topics = round.OfferedTopics() });
        var typed = finder.ReadRanking(context.Text(TopicsField) ?? "");
        if (typed is not ParseSuccess<Ranking> read)
        {
            return InputRejection.Of(form, TopicsField, typed, ranking => ranking.ToString());
        }

        var warnings = read.Warnings.Take(MostWarnings).Select(Sentence);
        return AnswerChanges.Replace(round, context.Me, read.Value, context.Now) switch
        {
            RoundChange change => new SaveReply(change, saved => warnings.Aggregate(RankingScreen.Of(saved), ScreenParts.After)),
            TopicVetoed vetoed => new InputRejection(form, TopicsField, RankingText.YouVetoed(round.TitleOf(vetoed.Code))),
            TopicClosed closed => new InputRejection(form, TopicsField, CommonText.Describe(closed)),
            TopicOnDayAway missed => new InputRejection(form, TopicsField, RankingText.YouAreAway(missed.Topic)),
            var refusal => RankingReplies.To(context, refusal),
        };
    }
}
