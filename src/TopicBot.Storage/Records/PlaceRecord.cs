using TopicBot.Assigning.Outcomes;

namespace TopicBot.Storage.Records;

/// <param name="Group">Null for the first, which most topics never get past.</param>
internal sealed record PlaceRecord(string Student, string Topic, string? Role, int? Group)
{
    public static IReadOnlyList<PlaceRecord> From(IEnumerable<Place> places) => [.. places.Select(Of)];

    public static IReadOnlyList<Place> ToPlaces(IEnumerable<PlaceRecord> places) =>
        [.. places.Select(place => new Place(place.Student, place.Topic) { Role = place.Role, Group = place.Group ?? 1 })];

    private static PlaceRecord Of(Place place) =>
        new(place.Student, place.Topic, place.Role, place.Group > 1 ? place.Group : null);
}
