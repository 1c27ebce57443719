using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;

namespace TopicBot.Chat.Features.SeatOffers;

/// <summary>Answers the offer of a seat. A route's argument stands for its topic.</summary>
internal static class SeatOfferHandlers
{
    public static ChatReply Accept(RequestContext context) =>
        ReplyTo(context, WaitingChanges.Accept(context.Round, context.Me, CodeOf(context), context.Now), SeatOfferText.Taken);

    public static ChatReply Decline(RequestContext context) =>
        ReplyTo(context, WaitingChanges.Decline(context.Round, context.Me, CodeOf(context), context.Now), SeatOfferText.Declined);

    private static string CodeOf(RequestContext context) =>
        context.Round.Menu.Topics.Picked(context.Argument(0)) is [var topic] ? topic.Code : "";

    private static ChatReply ReplyTo(RequestContext context, ChangeOutcome outcome, RichText done)
    {
        var standing = Routes.Mine.For(context.Round);
        return outcome switch
        {
            RoundChange change => new SaveReply(change, new RedirectReply(standing, done)),
            NoRoomInSchedule => new RedirectReply(standing, SeatOfferText.NoDate),
            _ => new RedirectReply(standing, SeatOfferText.Gone),
        };
    }
}
