using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels.Offers;

/// <summary>A swap offer and the answers to it, on a screen or in a notice.</summary>
internal static class OfferPanel
{
    public static ScreenBlock[] Blocks(string caption, Round round, IEnumerable<SwapOffer> offers) =>
        Listed(caption, offers.Select(offer => OfferText.Describe(round, offer)));

    public static Button[] ForClassmate(Round round, SwapOffer offer) =>
    [
        Routes.SwapAccept.Button(OfferText.Accept, round, offer.Id).Primary(),
        Routes.SwapDecline.Button(OfferText.Decline, round, offer.Id),
    ];

    public static Button[] ForInstructor(Round round, SwapOffer offer) =>
    [
        Routes.SwapApprove.Button(OfferText.Approve, round, offer.Id).Primary(),
        Routes.SwapRefuse.Button(OfferText.Refuse, round, offer.Id),
    ];
}
