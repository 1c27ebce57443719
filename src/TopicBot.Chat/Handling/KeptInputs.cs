using System.Text.Json;
using NodaTime.Text;
using TopicBot.Chat.Requests;

namespace TopicBot.Chat.Handling;

/// <summary>Inputs as the texts in which they are kept for a second try. People and groups go under a marked name.</summary>
internal static class KeptInputs
{
    private const string PeopleMark = "@people";
    private const string GroupMark = "@group";

    // In UTC, where no hour comes twice.
    private static readonly InstantPattern MomentPattern = InstantPattern.CreateWithInvariantCulture("uuuu-MM-dd HH:mm 'UTC'");

    /// <summary>As a deadline could be typed.</summary>
    public static string Write(Instant moment) => MomentPattern.Format(moment);

    /// <summary>A file cannot be kept.</summary>
    public static IEnumerable<KeyValuePair<string, string>> Write(string name, RequestInput input) => input switch
    {
        TextInput text => [new(name, text.Value)],
        MomentInput moment => [new(name, Write(moment.Value))],
        PeopleInput people => [new(name + PeopleMark, JsonSerializer.Serialize(people))],
        GroupInput group => [new(name + GroupMark, JsonSerializer.Serialize(group))],
        _ => [],
    };

    public static Dictionary<string, string> Write(IEnumerable<KeyValuePair<string, RequestInput>> inputs) =>
        inputs.Where(input => !input.Key.Contains('@')).SelectMany(input => Write(input.Key, input.Value)).ToDictionary();

    public static Dictionary<string, RequestInput> Read(IEnumerable<KeyValuePair<string, string>> texts) =>
        texts.Select(Read).DistinctBy(input => input.Key).ToDictionary();

    private static KeyValuePair<string, RequestInput> Read(KeyValuePair<string, string> kept)
    {
        if (kept.Key.EndsWith(PeopleMark, StringComparison.Ordinal))
        {
            return new(kept.Key[..^PeopleMark.Length], JsonSerializer.Deserialize<PeopleInput>(kept.Value)!);
        }

        if (kept.Key.EndsWith(GroupMark, StringComparison.Ordinal))
        {
            return new(kept.Key[..^GroupMark.Length], JsonSerializer.Deserialize<GroupInput>(kept.Value)!);
        }

        return new(kept.Key, new TextInput(kept.Value));
    }
}
