using System.Text.Json.Nodes;
using TopicBot.Discord.StandIn.Api;

namespace TopicBot.Discord.StandIn.Rules;

/// <summary>Each check answers as Discord does to an invalid body.</summary>
internal static class Require
{
    public static void That(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw ApiException.InvalidBody(otherwise);
        }
    }

    public static void Between(int least, int most, int actual, string what)
    {
        if (actual < least || actual > most)
        {
            throw ApiException.InvalidBody($"{what}: {actual}, but must be {least} to {most}");
        }
    }

    /// <summary>Counts UTF-16 units, the strictest reading of "characters". Blank text counts as none.</summary>
    public static void Length(JsonNode node, string name, int least, int most) =>
        Between(
            least, most, node.Text(name) is { } text && !string.IsNullOrWhiteSpace(text) ? text.Length : 0, $"length of {name}");

    public static void Unique<T>(IEnumerable<T> values, string what) =>
        That(
            values.Where(value => value is not null).GroupBy(value => value).All(same => same.Count() == 1), $"duplicate {what}");

    /// <summary>Discord ignores a field that it does not know, which hides a misspelt one.</summary>
    public static void Known(JsonNode node, params string[] names)
    {
        if (node.AsObject().Select(field => field.Key).FirstOrDefault(name => !names.Contains(name)) is { } unknown)
        {
            throw ApiException.InvalidBody($"unknown field {unknown}");
        }
    }
}
