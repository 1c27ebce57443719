using TopicBot.Chat.Screens;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.SeatOffers;

internal static class SeatOfferText
{
    public static RichText Taken => $"{Bold("The seat is yours.")}";

    public static RichText Declined => $"It goes to the next in line. You keep your position for the other topics.";

    public static RichText Gone => $"That offer is no longer open.";

    public static RichText NoDate => $"The schedule has no date left for that topic. Please ask your instructor.";
}
