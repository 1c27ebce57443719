using TopicBot.Rounds.People;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Storage.Records;

internal sealed record OfferRecord(string Id, int Number, string From, string Gives, string? To, string Takes, bool IsAgreed)
{
    public static OfferRecord Of(SwapOffer offer) =>
        new(offer.Id, offer.Number, offer.From.Value, offer.Gives, offer.To?.Value, offer.Takes, offer.IsAgreed);

    public SwapOffer ToOffer() =>
        new(Id, new(From), Gives, To is null ? null : new StudentId(To), Takes) { Number = Number, IsAgreed = IsAgreed };
}
