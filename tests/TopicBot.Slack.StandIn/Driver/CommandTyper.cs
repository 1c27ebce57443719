using System.Text.RegularExpressions;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.StandIn.Driver;

/// <summary>A command as a person types it, and as Slack then escapes it.</summary>
internal static partial class CommandTyper
{
    public static string Command(string command, IEnumerable<(string Option, object Value)> options) =>
        string.Join(' ', options.Select(option => $"{option.Option}:{Value(option.Value)}").Prepend(Escape(command)));

    private static string Value(object value) => value switch
    {
        bool flag => flag ? "true" : "false",
        User user => $"<@{user.Id}|{user.Id.ToLowerInvariant()}>",
        Testing.Chat.Group group => $"<#{group.Id}|>",
        string word when word.Length > 0 && !word.Any(char.IsWhiteSpace) => Escape(word),
        string words => Escape(words.Contains('"', StringComparison.Ordinal) ? $"'{words}'" : $"\"{words}\""),
        _ => throw new ArgumentException($"Nobody can type a {value.GetType().Name}.", nameof(value)),
    };

    private static string Escape(string typed) => Special().Replace(typed, match => match.Value switch
    {
        "&" => "&amp;",
        "<" => "&lt;",
        ">" => "&gt;",
        ['@', .. var crowd] => $"<!{crowd}>",
        var address => $"<{address.Replace("&", "&amp;", StringComparison.Ordinal)}>",
    });

    [GeneratedRegex("""[&<>]|@(?:here|channel|everyone)\b|https?://[^\s<>|"']+""")]
    private static partial Regex Special();
}
