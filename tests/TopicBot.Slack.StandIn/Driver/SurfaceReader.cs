using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.Text;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.StandIn.Driver;

/// <summary>What a person makes of a message or a modal: its words and controls, whom it pings, and what is a link.</summary>
internal sealed partial class SurfaceReader(World world)
{
    private readonly List<string> pinged = [];
    private readonly List<string> links = [];

    public static View Of(Surface surface, World world) => new SurfaceReader(world).Read(surface);

    public static string Utc(long seconds) => InstantPattern.General.Format(Instant.FromUnixTimeSeconds(seconds));

    public static IEnumerable<JsonNode> Elements(JsonNode block) =>
        block.Text("type") == "actions" ? block.Items("elements") : new[] { block["accessory"] }.OfType<JsonNode>();

    public static IEnumerable<JsonNode> Options(JsonNode? select) =>
        select.Items("options").Concat(select.Items("option_groups").SelectMany(group => group.Items("options")));

    private View Read(Surface surface)
    {
        var content = surface.Content;
        var blocks = content.Items("blocks");

        // With blocks, the text shows only in notifications, but it still pings.
        var text = Markup(content.Text("text") ?? "", verbatim: content.Text("parse") == "none" && !content.Flag("link_names"));
        var lines = blocks.Length == 0 ? [text] : blocks.SelectMany(Lines).ToList();
        var form = surface is Modal modal && content["submit"] is not null ? modal : null;
        var elements = blocks.SelectMany(Elements).ToLookup(element => element.Text("type") == "button");
        return new(string.Join('\n', form is null ? lines : [Words(content["title"]), .. lines, .. form.Errors]))
        {
            Buttons = [.. elements[true].Select(button => new Control(Words(button["text"]), button.Text("action_id")!))],
            Pickers = [.. elements[false].Select(select => Picker(select, blocks))],
            Fields = form is null ? null : FormFiller.Fields(form),
            Pinged = surface is Message { IsEphemeral: false } ? [.. pinged.Distinct()] : [],
            Links = links,
            Handle = surface,
        };
    }

    private Control Picker(JsonNode select, JsonNode[] blocks)
    {
        var prompt = blocks.FirstOrDefault(block => block["accessory"] == select)?["text"] ?? select["placeholder"];
        return new(Words(prompt), select.Text("action_id")!)
        {
            Choices = [.. Options(select).Select(option => (Words(option["text"]), option.Text("value")!))],
        };
    }

    private IEnumerable<string> Lines(JsonNode part) => part.Text("type") switch
    {
        // Beside a select menu, a section's text is that picker's prompt.
        "header" or "section" when part["accessory"] is null => [Words(part["text"])],
        "context" => [string.Join(' ', part.Items("elements").Select(Words))],
        "input" => new[] { part["label"], part["hint"] }.OfType<JsonNode>().Select(Words),
        "rich_text" or "rich_text_list" => part.Items("elements").SelectMany(Lines),
        "rich_text_section" or "rich_text_preformatted" => [string.Concat(part.Items("elements").Select(Words))],
        _ => [],
    };

    private string Words(JsonNode? part) => part.Text("type") switch
    {
        "mrkdwn" => Markup(part.Text("text")!, part.Flag("verbatim")),
        "link" => Link(part.Text("url")!, part.Text("text")),
        "user" => Mention(part.Text("user_id")!),
        "broadcast" => Crowd(part.Text("range")!),
        "date" => Utc(part!["timestamp"]!.GetValue<long>()),
        _ => part.Text("text") ?? "",
    };

    private string Markup(string text, bool verbatim) => Special().Replace(text, match => match.Groups["target"].Value switch
    {
        ['@', .. var id] => Mention(id),
        ['!', .. var range] => Crowd(range),
        [_, ..] address => Link(address, match.Groups["label"] is { Success: true } label ? label.Value : null),
        _ when match.Value[0] == '&' => match.Value switch { "&lt;" => "<", "&gt;" => ">", _ => "&" },
        _ when verbatim => match.Value,
        _ => match.Value[0] == '@' ? Crowd(match.Value[1..]) : Link(match.Value, null),
    });

    private string Link(string address, string? label)
    {
        links.Add(address);
        return label ?? address;
    }

    private string Mention(string id)
    {
        pinged.Add(id);
        return $"@{world.People.GetValueOrDefault(id)?.Name ?? id}";
    }

    private string Crowd(string range)
    {
        pinged.Add("everyone");
        return $"@{range}";
    }

    [GeneratedRegex(@"<(?<target>[^<>|]+)(?:\|(?<label>[^<>]*))?>|&(?:lt|gt|amp);|@(?:here|channel|everyone)\b|https?://\S+")]
    private static partial Regex Special();
}
