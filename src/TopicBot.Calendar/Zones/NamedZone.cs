using NodaTime;

namespace TopicBot.Calendar.Zones;

/// <summary>A zone that a name may mean.</summary>
/// <param name="Place">The place of that name which lies in it, such as "Cambridge, England".</param>
internal sealed record NamedZone(DateTimeZone Zone, string? Place = null)
{
    public string Label => Place is null ? Zone.Id : $"{Place}: {Zone.Id}";
}
