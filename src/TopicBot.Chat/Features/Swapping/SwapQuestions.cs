using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Swapping;

/// <summary>
/// What a student with several places is asked, since a swap is of one place. Each is null if there is no choice.
/// </summary>
internal static class SwapQuestions
{
    private const int MostTrades = 25;

    public static string TokenOf((Place Own, Place Theirs) trade) =>
        ShortHash.Of(ControlTokens.Of(trade.Own) + ControlTokens.Of(trade.Theirs));

    public static PickerChoice ChoiceOf(Round round, Place place) => new(ControlTokens.Of(place), SwapText.Label(round, place));

    public static Screen? WhichPlace(RequestContext context, Topic topic)
    {
        var round = context.Round;
        var own = round.PlacesAheadOf(context.Me.Id);
        if (own.Count < 2 && !round.Settings.Policy.HasSeveralPlaces())
        {
            return null;
        }

        var route = Routes.SwapMove.For(round, ControlTokens.Of(topic));
        return Say(SwapText.WhichPlace(topic), CommonButtons.Swap(round)) with
        {
            Pickers = [new(SwapText.PickPlace, route, [.. own.Select(place => ChoiceOf(round, place))])],
        };
    }

    /// <summary>Those that the gap rules out are not offered. Days away are, since they are private.</summary>
    public static Screen? WhichTrade(RequestContext context, Participant classmate)
    {
        var round = context.Round;
        var trades = round.TradesBetween(context.Me.Id, classmate.Id)
            .Where(trade => round.KeepsGap(trade.Own, trade.Theirs.GroupKey) && round.KeepsGap(trade.Theirs, trade.Own.GroupKey))
            .Take(MostTrades)
            .ToList();
        if (trades.Count == 0 || !round.Settings.Policy.HasSeveralPlaces())
        {
            return null;
        }

        var choices = trades.Select((trade, index) => new PickerChoice(TokenOf(trade), SwapText.Label(round, trade, index + 1)));
        var lines = trades.Select((trade, index) => SwapText.Describe(round, trade, index + 1));
        return new(new Paragraph(SwapText.WhichTrade(round, classmate)), new ItemList(Caption: null, [.. lines], Bulleted: false))
        {
            Pickers = [new(SwapText.PickTrade, Routes.TradePlaces.For(round, ControlTokens.Of(classmate.Id)), [.. choices])],
            Buttons = [CommonButtons.Swap(round)],
        };
    }
}
