using System.Text.Json;

namespace TopicBot.Tests.Released;

/// <summary>What release 1.0.0 had shown when <c>format-1-term.litedb</c> was copied. Its file never changes.</summary>
/// <param name="People">Account ids by name.</param>
/// <param name="Posts">The channel, oldest first.</param>
/// <param name="DirectMessages">By the reader's name, oldest first.</param>
/// <param name="Controls">Buttons and pickers of private screens, as "round: label".</param>
/// <param name="Screens">The lines of private screens, as "round: screen".</param>
internal sealed record TermRecord(
    DateTimeOffset CopiedAt,
    Dictionary<string, string> People,
    RecordedMessage[] Posts,
    Dictionary<string, RecordedMessage[]> DirectMessages,
    Dictionary<string, RecordedControl> Controls,
    Dictionary<string, string[]> Screens)
{
    public static TermRecord Read() => JsonSerializer.Deserialize<TermRecord>(
        File.ReadAllText(ReleasedFiles.PathOf("format-1-term.json")), JsonSerializerOptions.Web);
}

/// <param name="Buttons">Ids by label.</param>
internal sealed record RecordedMessage(string[] Lines, Dictionary<string, string> Buttons)
{
    public bool Has(string words) => string.Join('\n', Lines).Contains(words, StringComparison.Ordinal);
}

/// <param name="Choices">A picker's values by label, or null for a button.</param>
internal sealed record RecordedControl(string Id, Dictionary<string, string> Choices);
