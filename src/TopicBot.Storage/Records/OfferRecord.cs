using TopicBot.Rounds.People;
using TopicBot.Rounds.Swaps;

namespace TopicBot.Storage.Records;

internal sealed record OfferRecord(string Id, int Number, string From, string Gives, string? To, string Takes, bool IsAgreed)
{
    public string? Role { get; init; }

    public IReadOnlyList<string> FromTeammates { get; init; } = [];

    public IReadOnlyList<string> ToTeammates { get; init; } = [];

    public IReadOnlyList<string> Accepted { get; init; } = [];

    public static OfferRecord Of(SwapOffer offer)
    {
        var (gives, takes) = (StoredGroups.Write(offer.Gives), StoredGroups.Write(offer.Takes));
        return new(offer.Id, offer.Number, offer.From.Value, gives, offer.To?.Value, takes, offer.IsAgreed)
        {
            Role = offer.Role,
            FromTeammates = Write(offer.FromTeammates),
            ToTeammates = Write(offer.ToTeammates),
            Accepted = Write(offer.Accepted),
        };
    }

    public SwapOffer ToOffer() =>
        new(Id, new(From), StoredGroups.Read(Gives), To is null ? null : new StudentId(To), StoredGroups.Read(Takes))
        {
            Number = Number,
            IsAgreed = IsAgreed,
            Role = Role,
            FromTeammates = Read(FromTeammates),
            ToTeammates = Read(ToTeammates),
            Accepted = Read(Accepted),
        };

    private static string[] Write(IEnumerable<StudentId> students) => [.. students.Select(student => student.Value)];

    private static StudentId[] Read(IEnumerable<string> students) => [.. students.Select(student => new StudentId(student))];
}
