using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Rounds.Queries;

public static class SwapQueries
{
    public static SwapOffer? FindOffer(this Round round, string id) => round.Offers.FirstOrDefault(offer => offer.Id == id);

    /// <summary>Swaps are still on, both sides still hold what the offer says, and neither talk has been given.</summary>
    public static bool IsStanding(this Round round, SwapOffer offer)
    {
        if (round.Settings.Swaps == SwapMode.Off || round.PlaceOf(offer.From)?.Topic != offer.Gives)
        {
            return false;
        }

        if (round.IsGiven(offer.Gives) || round.IsGiven(offer.Takes))
        {
            return false;
        }

        if (offer.To is not { } classmate)
        {
            return round.Menu.Has(offer.Takes);
        }

        return round.PlaceOf(classmate)?.Topic == offer.Takes;
    }

    public static IEnumerable<SwapOffer> OffersAwaitingApproval(this Round round) =>
        round.Offers.Where(offer => offer.IsAgreed && round.IsStanding(offer));
}
