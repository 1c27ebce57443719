using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using TopicBot.Slack.StandIn.Server;

namespace TopicBot.Slack.StandIn.Api;

internal sealed class Arguments(JsonObject values)
{
    public JsonObject All => values;

    /// <summary>Gives a form's fields the types that they would have in a JSON body.</summary>
    public static Arguments FromForm(IEnumerable<(string Name, string Value)> fields) =>
        new(new(fields.Select(field => KeyValuePair.Create(field.Name, field.Name switch
        {
            "blocks" or "view" or "files" or "metadata" or "limit" or "length" => Parse(field.Name, field.Value),
            _ when field.Name is "mrkdwn" or "link_names" || field.Name.StartsWith("unfurl_", StringComparison.Ordinal) =>
                Parse(field.Name, field.Value),
            _ => field.Value,
        }))));

    public static JsonNode? Parse(string name, string json)
    {
        try
        {
            return JsonNode.Parse(json);
        }
        catch (JsonException)
        {
            throw new SlackRefusal("invalid_arguments", $"{name} is not JSON");
        }
    }

    public string? Optional(string name) => values[name]?.ToString();

    public string Required(string name) =>
        Optional(name) is { Length: > 0 } value ? value : throw new SlackRefusal("invalid_arguments", $"{name} is missing");

    public decimal? Number(string name) => Optional(name) is not { } digits ? null
        : decimal.TryParse(digits, CultureInfo.InvariantCulture, out var number) ? number
        : throw new SlackRefusal("invalid_arguments", $"{name} is not a number");

    /// <summary>One page. The second is always empty, as Slack warns that any page may be.</summary>
    public (T[] Items, object Metadata) Page<T>(IReadOnlyList<T> all, int longest)
    {
        var limit = (int)(Number("limit") ?? throw new SlackRefusal("limit_required", "pages without a limit"));
        var (start, pause) = Optional("cursor") is { Length: > 0 } cursor ? ReadCursor(cursor) : (0, false);
        T[] items = pause ? [] : [.. all.Skip(start).Take(Math.Min(limit, longest))];
        var next = start + items.Length;
        var more = next < all.Count ? Convert.ToBase64String(Encoding.ASCII.GetBytes($"{next}:{start == 0}")) : "";
        return (items, new { next_cursor = more });
    }

    private static (int Start, bool Pause) ReadCursor(string cursor)
    {
        var bytes = new byte[cursor.Length];
        return Convert.TryFromBase64String(cursor, bytes, out var length)
            && Encoding.ASCII.GetString(bytes, 0, length).Split(':') is [var start, var pause]
            ? (int.Parse(start, CultureInfo.InvariantCulture), bool.Parse(pause))
            : throw new SlackRefusal("invalid_cursor", "a cursor that Slack never gave");
    }
}
