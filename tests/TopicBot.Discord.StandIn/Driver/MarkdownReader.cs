using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.Text;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.StandIn.State;

namespace TopicBot.Discord.StandIn.Driver;

/// <summary>Reads Discord's Markdown as its app does. Markup vanishes, so text that was not escaped comes out changed.</summary>
internal sealed partial class MarkdownReader(World world)
{
    public List<string> Links { get; } = [];

    public string Read(string markdown) =>
        string.Join('\n', Render(markdown).Split('\n', StringSplitOptions.RemoveEmptyEntries));

    private string Render(string markdown) => Markup().Replace(markdown, Render);

    private string Render(Match markup)
    {
        string? Part(string name) => markup.Groups[name] is { Success: true } group ? group.Value : null;

        if (Part("url") is { } url)
        {
            Links.Add(url);
            return Part("label") ?? url;
        }

        return Part("literal")
            ?? (Part("styled") is { } styled ? Render("\0" + styled)[1..] : null)
            ?? (Part("user") is { } user ? $"@{NameOf(user)}" : null)
            ?? (Part("time") is { } time ? Format(long.Parse(time, CultureInfo.InvariantCulture)) : null)
            ?? "";
    }

    private static string Format(long seconds) => InstantPattern.General.Format(Instant.FromUnixTimeSeconds(seconds));

    // A link's label is taken as it stands: the app undoes no escape there.
    private string NameOf(string id) => world.Accounts.GetValueOrDefault(ApiCall.Id(id))?.Name ?? "unknown-user";

    [GeneratedRegex(
        """
        \\(?<literal>[^0-9A-Za-z\s])
        | ```\n?(?<literal>[\s\S]+?)\n?```
        | `(?<literal>[^`]+)`
        | ^\ *(\#{1,3}|-\#|>|>>>|[-*]|\d+\.)\ +
        | \[(?<label>[^\]\n]+)\]\(<?(?<url>https?://[^\s)>]+)>?\)
        | <(?<url>[a-z]+:/[^\s>]+)>
        | (?<url>(https?://|discord\.gg/)[^\s<]+)
        | <@!?(?<user>\d{1,19})>
        | <t:(?<time>-?\d{1,11})(:[a-zA-Z])?>
        | <(?<literal>/[\w\ -]+):\d+>
        | <(@&|\#|a?:\w+:)\d+>
        | :[a-z_]+:
        | (?<mark>\*\*|__|~~|\|\||\*|_)(?<styled>(\\.|[^\\])+?)\k<mark>
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex Markup();
}
