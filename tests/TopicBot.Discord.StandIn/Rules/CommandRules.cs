using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TopicBot.Discord.StandIn.Rules;

internal static partial class CommandRules
{
    public static void Check(JsonArray commands)
    {
        Require.Between(0, 100, commands.Count, "commands");
        Require.Unique(commands.Select(command => command?.Text("name")), "command");
        foreach (var command in commands.OfType<JsonNode>())
        {
            Require.Between(0, 8000, Measure(command, depth: 0), "characters in a command");
        }
    }

    public static void CheckChoices(IReadOnlyList<JsonNode> choices)
    {
        Require.Between(0, 25, choices.Count, "choices");
        foreach (var choice in choices)
        {
            Require.Length(choice, "name", 1, 100);
            Require.Length(choice, "value", 1, 100);
        }
    }

    /// <summary>Checks a command or an option, and counts the characters that Discord counts.</summary>
    private static int Measure(JsonNode node, int depth)
    {
        var (name, options, choices) = (node.Text("name") ?? "", node.Items("options"), node.Items("choices"));
        Require.That(Name().IsMatch(name), $"\"{name}\" is not a valid name");
        Require.Length(node, "description", 1, 100);
        Require.Between(0, depth < 3 ? 25 : 0, options.Count, $"options of {name}");
        Require.Unique(options.Select(option => option.Text("name")), $"option of {name}");
        Require.That(node.Flag("autocomplete") is not true || choices is [], $"{name} has both choices and autocomplete");
        CheckChoices(choices);
        return name.Length + node.Text("description")!.Length
            + choices.Sum(choice => choice.Text("name")!.Length + choice.Text("value")!.Length)
            + options.Sum(option => Measure(option, depth + 1));
    }

    [GeneratedRegex(@"^[-_'\p{Ll}\p{Lo}\p{N}]{1,32}$")]
    private static partial Regex Name();
}
