using TopicBot.Assigning.Wording;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Rankings;

/// <summary>The days on which a student is away. Each mark is saved at once, like a pick.</summary>
internal static class AwayHandlers
{
    public static ChatReply Show(RequestContext context) => RankingReplies.Refusal(context) ?? Overview(context);

    public static ChatReply Mark(RequestContext context)
    {
        if (RankingReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        var days = Picked(context, context.Round.ClassDaysAhead(context.Now));
        if (AnswerChanges.MarkAway(context.Round, context.Me, days, context.Now) is not RoundChange change)
        {
            return Overview(context).After(RankingText.NoDaysLeft);
        }

        return new SaveReply(change, Overview);
    }

    public static ChatReply Unmark(RequestContext context)
    {
        if (RankingReplies.Refusal(context) is { } refusal)
        {
            return refusal;
        }

        var change =
            (RoundChange)AnswerChanges.UnmarkAway(context.Round, context.Me, Picked(context, context.Me.Away), context.Now);
        return new SaveReply(change, Overview);
    }

    private static IEnumerable<DateOnly> Picked(RequestContext context, IEnumerable<DateOnly> days) =>
        days.IntersectBy(context.Values, ControlTokens.Of);

    private static Screen Overview(RequestContext context)
    {
        var (round, me) = (context.Round, context.Me);
        var left = Math.Max(0, round.Settings.DaysAway - me.Away.Count);
        var free = left > 0 ? round.ClassDaysAhead(context.Now).Except(me.Away) : [];
        var missed = round.PicksOnDaysAway(me);
        return new(
        [
            new Heading($"{round.Title}"),
            new Paragraph(RankingText.AboutDaysAway(round, left)),
            .. AnswerPanel.DaysAway(me),
            .. If(missed.Count > 0, new SmallPrint(StandingText.OnDaysAway(missed))),
        ])
        {
            Dialog = RankingText.Dialog,
            Self = Routes.DaysAway.For(round),
            Pickers =
            [
                .. PickerOf(RankingText.PickDayAway, Routes.MarkAway.For(round), free),
                .. PickerOf(RankingText.TakeOneBack, Routes.UnmarkAway.For(round), me.Away),
            ],
            Buttons = [Routes.Rank.Button(RankingText.BackToPicks, round).Primary()],
        };
    }

    private static Picker[] PickerOf(string prompt, string route, IEnumerable<DateOnly> days)
    {
        PickerChoice[] choices =
            [.. days.Take(Picker.MostChoices).Select(day => new PickerChoice(ControlTokens.Of(day), English.Day(day)))];
        return If(choices.Length > 0, new Picker(prompt, route, choices));
    }
}
