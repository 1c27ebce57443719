using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels.Waiting;

/// <summary>Where a student on the waiting list stands: their position, or the seat that they can take.</summary>
internal static class WaitingPanel
{
    public static ScreenBlock[] Blocks(Round round, Participant me, Instant now)
    {
        if (round.SeatOfferedTo(me, now) is { } offer)
        {
            return [new Paragraph(WaitingText.Offer(round, me, offer))];
        }

        return
        [
            new Paragraph(WaitingText.Position(round, me)),
            .. If(round.WasLeftWaiting(me), new SmallPrint(WaitingText.Why(round))),
        ];
    }

    public static Button[] Buttons(Round round, Participant me, Instant now)
    {
        if (round.SeatOfferedTo(me, now) is not { } offer)
        {
            return [];
        }

        var token = ControlTokens.Of(round.Menu.Find(offer.Group.Topic)!);
        return
        [
            Routes.SeatAccept.Button(WaitingText.Accept, round, token).Primary(),
            Routes.SeatDecline.Button(WaitingText.Decline, round, token),
        ];
    }
}
