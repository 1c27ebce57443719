using System.Text.Json;
using NodaTime;

namespace TopicBot.Sandbox.Chat;

/// <summary>A post in the channel, or a direct message. Private answers are not kept: they live in the page that asked.</summary>
/// <param name="Screen">As the page draws it.</param>
internal sealed record SandboxMessage(string Id, Instant At, JsonElement Screen)
{
    /// <summary>The mark by which the bot finds a post again.</summary>
    public string? Key { get; init; }

    /// <summary>Who a direct message is for.</summary>
    public string? To { get; init; }

    /// <summary>Who was mentioned when the post first appeared.</summary>
    public IReadOnlyList<string> Pinged { get; init; } = [];
}
