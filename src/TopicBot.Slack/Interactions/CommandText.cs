using System.Text.RegularExpressions;

namespace TopicBot.Slack;

/// <summary>Undoes what Slack does to a command on its way: entities, and angle brackets around mentions and links.</summary>
internal static partial class CommandText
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
        foreach (var piece in Brackets().Split(text).Select((part, index) =>
            index % 2 == 0 ? (Kind.Text, Decode(part)) : Read(part)))
        {
            if (piece is (Kind.Text, var more) && pieces is [.., (Kind.Text, var before)])
            {
                pieces[^1] = (Kind.Text, before + more);
            }
            else if (piece is not (_, ""))
            {
                pieces.Add(piece);
            }
        }

        return pieces;
    }

    private static (Kind, string) Read(string bracketed) => bracketed.Split('|', 2) switch
    {
        [['@', .. var id], ..] => (Kind.Person, id),
        [['#', .. var id], ..] => (Kind.Channel, id),
        [_, { Length: > 0 } label] => (Kind.Text, Decode(label)),
        [['!', .. var crowd], ..] => (Kind.Text, $"@{crowd}"),
        var link => (Kind.Text, Decode(link[0])),
    };

    // The ampersand goes last, or a typed "&lt;" would be decoded twice.
    private static string Decode(string text) => text
        .Replace("&lt;", "<", StringComparison.Ordinal)
        .Replace("&gt;", ">", StringComparison.Ordinal)
        .Replace("&amp;", "&", StringComparison.Ordinal);

    [GeneratedRegex("<((?:[@#!]|[a-zA-Z][a-zA-Z0-9+.-]*:)[^<>]+)>")]
    private static partial Regex Brackets();
}
