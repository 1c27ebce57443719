using System.Text.RegularExpressions;

namespace TopicBot.Slack.Interactions;

/// <summary>Undoes what Slack does to a command on its way: entities, and angle brackets around mentions and links.</summary>
internal static partial class CommandTextParser
{
    public enum Kind
    {
        Text,
        Person,
        Channel,
    }

    /// <summary>Text as it was typed, broken by the ids of the people and channels mentioned.</summary>
    public static List<(Kind Kind, string Value)> Split(string text)
    {
        List<(Kind Kind, string Value)> pieces = [];

        // Splitting keeps what the pattern captures, so every second part is from within brackets.
        var parts = Brackets().Split(text);
        for (var index = 0; index < parts.Length; index++)
        {
            var isBracketed = index % 2 == 1;
            var (kind, value) = isBracketed ? ReadBracketed(parts[index]) : (Kind.Text, Decode(parts[index]));
            if (kind is Kind.Text && pieces.Count > 0 && pieces[^1].Kind is Kind.Text)
            {
                pieces[^1] = (Kind.Text, pieces[^1].Value + value);
            }
            else if (value.Length > 0)
            {
                pieces.Add((kind, value));
            }
        }

        return pieces;
    }

    /// <summary>Reads a target, such as "@U123" or an address, with perhaps "|label" after it.</summary>
    private static (Kind, string) ReadBracketed(string bracketed)
    {
        var halves = bracketed.Split('|', 2);
        var target = halves[0];
        var label = halves.ElementAtOrDefault(1);
        return target[0] switch
        {
            '@' => (Kind.Person, target[1..]),
            '#' => (Kind.Channel, target[1..]),

            // Its label is in the sender's words and zone, and may leave out the time.
            '!' when target.Split('^') is ["!date", var seconds, ..] => (Kind.Text, $"<!date^{seconds}>"),
            _ when !string.IsNullOrEmpty(label) => (Kind.Text, Decode(label)),
            '!' => (Kind.Text, $"@{target[1..]}"),
            _ => (Kind.Text, Decode(target)),
        };
    }

    // The ampersand goes last, or a typed "&lt;" would be decoded twice.
    private static string Decode(string text) => text
        .Replace("&lt;", "<", StringComparison.Ordinal)
        .Replace("&gt;", ">", StringComparison.Ordinal)
        .Replace("&amp;", "&", StringComparison.Ordinal);

    [GeneratedRegex("<((?:[@#!]|[a-zA-Z][a-zA-Z0-9+.-]*:)[^<>]+)>")]
    private static partial Regex Brackets();
}
