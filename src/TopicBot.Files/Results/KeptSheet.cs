using TopicBot.Assigning.Outcomes;
using TopicBot.Files.Sheets;

namespace TopicBot.Files.Results;

/// <summary>The earlier result that an assignment repaired, as a table.</summary>
internal static class KeptSheet
{
    public const string Name = "Kept";

    public static OutputSheet Of(Allocation keep) =>
        new(Name, ["id", "topic", "group"], [.. keep.Select(place => new object?[] { place.Student, place.Topic, place.Group })]);
}
