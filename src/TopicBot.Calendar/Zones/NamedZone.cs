using NodaTime;

namespace TopicBot.Calendar.Zones;

/// <summary>A zone that a name may mean.</summary>
/// <param name="Place">The place of that name which lies in it, such as "Cambridge, England".</param>
internal sealed record NamedZone(DateTimeZone Zone, string? Place = null)
{
    public string Label => Place is null ? Zone.Id : $"{Place}: {Zone.Id}";

    /// <summary>Places of one name in one zone are one choice, which names them all.</summary>
    public static NamedZone Merge(IEnumerable<NamedZone> inOneZone)
    {
        var places = inOneZone.Select(named => named.Place).OfType<string>().Distinct().ToList();
        return new(inOneZone.First().Zone, places.Count == 0 ? null : string.Join(" or ", places));
    }
}
