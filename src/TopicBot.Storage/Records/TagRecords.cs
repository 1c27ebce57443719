using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;

namespace TopicBot.Storage.Records;

/// <summary>No tags are stored as nothing.</summary>
internal static class StoredTags
{
    public static IReadOnlyList<string>? Write(TagSet tags) => tags.Count > 0 ? [.. tags] : null;

    public static TagSet Read(IReadOnlyList<string>? tags) => tags is null ? TagSet.None : new(tags);
}

internal sealed record QuotaRecord(string Kind, string Tag, int Count)
{
    public static IReadOnlyList<QuotaRecord>? From(IReadOnlyList<Quota> quotas) => quotas.Count > 0
        ? [.. quotas.Select(quota => new QuotaRecord(StoredNames.QuotaKinds.NameOf(quota.Kind), quota.Tag, quota.Count))]
        : null;

    public static IReadOnlyList<Quota> ToQuotas(IReadOnlyList<QuotaRecord>? quotas) =>
        [.. (quotas ?? []).Select(quota => new Quota(StoredNames.QuotaKinds.ValueOf(quota.Kind), quota.Tag, quota.Count))];
}

internal sealed record WaitingRecord(int Order, bool IsLate, IReadOnlyList<string> Passed, SeatOfferRecord? Offer)
{
    public static WaitingRecord From(WaitingEntry entry) => new(
        entry.Order,
        entry.IsLate,
        entry.Passed,
        entry.Offer.Map(offer => new SeatOfferRecord(offer.Group.Topic, offer.Group.Number, offer.Until)));

    public WaitingEntry ToEntry() => new(Order)
    {
        IsLate = IsLate,
        Passed = new(Passed),
        Offer = Offer.Map(offer => new SeatOffer(new(offer.Topic, offer.Group), offer.Until)),
    };
}

internal sealed record SeatOfferRecord(string Topic, int Group, Instant Until);
