using System.Text.Json.Nodes;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.StandIn.State;

public enum ThreadStatus
{
    Active,
    Archived,

    /// <summary>Archived by a moderator, who alone can undo it.</summary>
    Locked,
}

/// <summary>A text channel, a thread or a direct conversation.</summary>
internal sealed class Channel(ulong id)
{
    public ulong Id => id;

    public Guild? Guild { get; init; }

    public Account? Recipient { get; init; }

    public bool IsThread => Guild?.Thread == this || Members is not null;

    /// <summary>Set for a private thread, which the bot made.</summary>
    public SortedSet<ulong>? Members { get; init; }

    public ulong OwnerId { get; init; }

    public string Name { get; set; } = "projects";

    /// <summary>A direct conversation that takes nothing from the bot.</summary>
    public bool IsClosed { get; set; }

    /// <summary>A voice channel, which has a chat too.</summary>
    public bool IsVoice { get; set; }

    public ThreadStatus Status { get; set; }

    public SortedDictionary<ulong, Message> Messages { get; } = [];

    public Channel Unarchive()
    {
        Status = Status is ThreadStatus.Locked ? throw new ApiException(403, 160005, "Thread is locked") : ThreadStatus.Active;
        return this;
    }
}

internal sealed record Message(ulong Id, Channel Channel, Account Author)
{
    public const int Ephemeral = 1 << 6;
    public const int ComponentsV2 = 1 << 15;

    public int Flags { get; init; }

    public string Content { get; init; } = "";

    public JsonArray Components { get; init; } = [];

    public IReadOnlyList<Upload> Files { get; init; } = [];

    public IReadOnlyList<string> Pinged { get; init; } = [];

    public bool IsEphemeral => (Flags & Ephemeral) != 0;

    public IEnumerable<string> Texts =>
        Components.Flatten().Where(part => part.Kind() is ComponentKind.TextDisplay)
            .Select(part => part.Text("content")!).Prepend(Content);

    /// <summary>The message after a send or an edit, which leaves alone whatever it does not name.</summary>
    public Message With(RequestBody body)
    {
        var changed = this with
        {
            Flags = Flags | (body.Json.Number("flags") ?? 0) & ComponentsV2,
            Content = body.Json.Text("content") ?? Content,
            Components = body.Json["components"] is JsonArray components ? Numbered(components) : Components,
            Files = body.Json["attachments"] is null ? [.. Files, .. body.Files] : body.Files,
        };
        MessageRules.Check(changed, body);
        return changed;
    }

    private static JsonArray Numbered(JsonArray components)
    {
        var taken = components.Flatten().Select(part => part.Number("id")).ToHashSet();
        var free = Enumerable.Range(1, int.MaxValue).Where(id => !taken.Contains(id));
        foreach (var (part, id) in components.Flatten().Where(part => part.Number("id") is null or 0).Zip(free))
        {
            part["id"] = id;
        }

        return components;
    }
}
