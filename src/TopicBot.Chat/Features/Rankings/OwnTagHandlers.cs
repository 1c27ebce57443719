using TopicBot.Assigning.Courses;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Rankings;

/// <summary>The tags that a student ticks for themselves. Each tick is saved at once, like a pick.</summary>
internal static class OwnTagHandlers
{
    public static ChatReply Show(RequestContext context) => RankingReplies.Refusal(context) ?? Overview(context);

    public static ChatReply Tick(RequestContext context) => Save(context, context.Me.OwnTags.With(Picked(context)));

    public static ChatReply Untick(RequestContext context) => Save(context, context.Me.OwnTags.Without(Picked(context)));

    private static TagSet Picked(RequestContext context) =>
        new(context.Round.TagsToTick().IntersectBy(context.Values, ControlTokens.OfTag));

    private static ChatReply Save(RequestContext context, TagSet tags) => RankingReplies.Refusal(context)
        ?? new SaveReply((RoundChange)AnswerChanges.Tick(context.Round, context.Me, tags, context.Now), Overview);

    private static Screen Overview(RequestContext context)
    {
        var round = context.Round;
        var ticked = round.TickedBy(context.Me);
        var closed = round.ClosedPicks(context.Me);
        return new(
        [
            new Heading($"{round.Title}"),
            new Paragraph(RankingText.AboutTags),
            .. Listed(RankingText.Ticked, ticked.Select(Plain)),
            .. If(closed.Count > 0, new SmallPrint(StandingText.NotOpen(closed))),
        ])
        {
            Dialog = RankingText.Dialog,
            Self = Routes.MyTags.For(round),
            Pickers =
            [
                .. PickerOf(RankingText.TickTags, Routes.TickTag.For(round), round.TagsToTick().Without(ticked)),
                .. PickerOf(RankingText.TakeOneBack, Routes.UntickTag.For(round), ticked),
            ],
            Buttons = [Routes.Rank.Button(RankingText.BackToPicks, round).Primary()],
        };
    }

    private static Picker[] PickerOf(string prompt, string route, TagSet tags) => If(
        tags.Count > 0,
        new Picker(prompt, route, [.. tags.Select(tag => new PickerChoice(ControlTokens.OfTag(tag), tag))]) { Several = true });
}
