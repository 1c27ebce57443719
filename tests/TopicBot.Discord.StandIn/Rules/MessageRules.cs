using System.Text.Json.Nodes;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.StandIn.State;

namespace TopicBot.Discord.StandIn.Rules;

internal static class MessageRules
{
    /// <param name="message">As it would stand after the request.</param>
    public static void Check(Message message, RequestBody body)
    {
        var json = body.Json;
        Require.Known(
            json, "content", "embeds", "components", "flags", "allowed_mentions", "attachments", "tts", "nonce", "enforce_nonce",
            "message_reference", "sticker_ids", "poll");
        Require.Length(json, "content", 0, 2000);
        Require.Length(json, "nonce", 0, 25);
        Require.Between(0, 10, message.Files.Count, "files");
        CheckMentions(json["allowed_mentions"]);
        CheckEmbeds(json.Items("embeds"));
        ComponentRules.CheckAll(message.Components.Flatten());

        if ((message.Flags & Message.ComponentsV2) != 0)
        {
            Require.That(message.Content is "" && json.Items("embeds") is [], "Components V2 with content or embeds");
            CheckLayout(message);
        }
        else
        {
            Require.Between(0, 5, message.Components.Count, "rows");
            Require.That(
                message.Components.All(part => part?.Kind() is ComponentKind.Row), "only rows without the Components V2 flag");
            Require.That(
                message.Content.Length + message.Components.Count + message.Files.Count + json.Items("embeds").Count > 0,
                "an empty message");
        }
    }

    private static void CheckLayout(Message message)
    {
        var parts = message.Components.Flatten().ToList();
        Require.Between(1, 40, parts.Count, "components");
        Require.Between(0, 4000, message.Texts.Sum(text => text.Length), "characters of text");
        Require.That(
            message.Components.All(part =>
                part?.Kind() is ComponentKind.Row or ComponentKind.TextDisplay or ComponentKind.File or ComponentKind.Container),
            "a component that cannot stand at the top of a message");
        foreach (var address in parts.Where(part => part.Kind() is ComponentKind.File).Select(part => part["file"]?.Text("url")))
        {
            Require.That(message.Files.Any(file => address == $"attachment://{file.Name}"), $"{address} was not uploaded");
        }
    }

    private static void CheckMentions(JsonNode? allowed)
    {
        foreach (var kind in allowed is null ? [] : new[] { "users", "roles" })
        {
            var ids = allowed!.Items(kind);
            Require.Between(0, 100, ids.Count, $"allowed {kind}");
            Require.That(
                ids is [] || !allowed!.Items("parse").Any(parsed => (string?)parsed == kind), $"{kind} both parsed and listed");
        }
    }

    private static void CheckEmbeds(IReadOnlyList<JsonNode> embeds)
    {
        Require.Between(0, 10, embeds.Count, "embeds");
        Require.That(embeds.All(embed => embed.Items("fields").Count <= 25), "more than 25 fields in an embed");
        var texts = embeds.SelectMany(EmbedTexts).ToList();
        texts.ForEach(text => Require.Between(0, text.Most, text.Value?.Length ?? 0, "length of an embed's text"));
        Require.Between(0, 6000, texts.Sum(text => text.Value?.Length ?? 0), "characters in embeds");
    }

    private static IEnumerable<(string? Value, int Most)> EmbedTexts(JsonNode embed) =>
    [
        (embed.Text("title"), 256),
        (embed.Text("description"), 4096),
        (embed["footer"]?.Text("text"), 2048),
        .. embed.Items("fields").SelectMany(field => new[] { (field.Text("name"), 256), (field.Text("value"), 1024) }),
    ];
}
