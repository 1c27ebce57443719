using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Swapping;

/// <summary>Asks for a trade or a move, and answers one. The argument of an answer is the offer's id.</summary>
internal static class SwapHandlers
{
    private const string With = "with";
    private const string To = "to";

    public static CommandDefinition SwapCommand { get; } =
        new(SwapText.Help, new(With, SwapText.WithHelp, OptionKind.Person), new(To, SwapText.ToHelp, OptionKind.Topic))
        {
            LooseWords = To,
            Prefers = [RoundPhase.Announced],
        };

    public static ChatReply Swap(RequestContext context)
    {
        if (SwapReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        var round = context.Round;
        if (context.Students(With) is [var classmate, ..])
        {
            return SwapQuestions.WhichTrade(context, classmate) ?? Propose(context, classmate, trade: null);
        }

        if (context.Text(To) is not { } typed)
        {
            return SwapReplies.Overview(context);
        }

        var finder = new TopicFinder(round.Menu with { Topics = round.OfferedTopics() });
        if (finder.Find(typed) is not { } topic)
        {
            var overview = SwapReplies.Overview(context).After(Sentence(NoSuchTopic(finder, typed)));
            var nearest = finder.Nearest(typed);
            var yes = IfAny(nearest, meant => Routes.SwapMove.Button(Yes, round, ControlTokens.Of(meant)).Primary());
            return overview with { Buttons = [.. yes, .. overview.Buttons] };
        }

        return MoveTo(context, topic);
    }

    public static ChatReply AskWithWhom(RequestContext context)
    {
        if (SwapReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        FormField classmate = new(With, SwapText.WhoseTopic, FieldKind.People) { Required = true };
        return new Form(SwapText.OfferTrade, Routes.Swap.For(context.Round), [classmate]) { Submit = SwapText.Offer };
    }

    /// <summary>Its argument stands for the classmate, and the picker sends the two places.</summary>
    public static ChatReply TradePicked(RequestContext context)
    {
        if (SwapReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        var round = context.Round;
        var classmate = round.Students().FirstOrDefault(person => ControlTokens.Of(person.Id) == context.Argument(0));
        var trades = classmate is null ? [] : round.TradesBetween(context.Me.Id, classmate.Id);
        if (trades.Where(trade => SwapQuestions.TokenOf(trade) == context.Value).ToList() is not [var picked])
        {
            return SwapReplies.Overview(context).After(SwapText.Gone);
        }

        return Propose(context, classmate!, picked);
    }

    /// <summary>Its arguments stand for the topic and for the place to move, and a picker sends whichever is missing.</summary>
    public static ChatReply MoveToPicked(RequestContext context)
    {
        if (SwapReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        if (context.Round.OfferedTopics().Picked([context.Value, context.Argument(0)]) is not [var topic])
        {
            return SwapReplies.Overview(context);
        }

        return MoveTo(context, topic);
    }

    public static ChatReply Accept(RequestContext context) =>
        SwapReplies.To(context, SwapChanges.Accept(context.Round, context.Argument(0), context.Me.Id, context.Now));

    public static ChatReply Decline(RequestContext context) =>
        SwapReplies.To(context, SwapChanges.CallOff(context.Round, context.Argument(0), context.Me.Id));

    public static ChatReply Approve(RequestContext context) =>
        SwapReplies.To(context, SwapChanges.Approve(context.Round, context.Argument(0), context.Now));

    public static ChatReply Refuse(RequestContext context) =>
        SwapReplies.To(context, SwapChanges.Refuse(context.Round, context.Argument(0)));

    private static ChatReply Propose(RequestContext context, Participant classmate, (Place Own, Place Theirs)? trade) =>
        SwapReplies.To(
            context, SwapChanges.Propose(context.Round, context.Me.Id, classmate, context.Services.Random.NewId(), trade));

    private static ChatReply MoveTo(RequestContext context, Topic topic)
    {
        var place = SwapReplies.PickedPlace(context);
        if (place is null && SwapQuestions.WhichPlace(context, topic) is { } question)
        {
            return question;
        }

        var offerId = context.Services.Random.NewId();
        return SwapReplies.To(context, SwapChanges.Move(context.Round, context.Me.Id, topic, offerId, context.Now, place));
    }
}
