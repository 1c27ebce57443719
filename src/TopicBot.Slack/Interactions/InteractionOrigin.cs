using NodaTime;

namespace TopicBot.Slack.Interactions;

/// <summary>
/// Where a person was, and the way back there. A modal belongs to no channel, so it carries this along, out of sight.
/// </summary>
/// <param name="IssuedAt">When <paramref name="ResponseUrl"/> was, in Unix seconds.</param>
/// <param name="Replaces">It began on a private message, whose place the answer takes.</param>
internal sealed record InteractionOrigin(string Workspace, string Channel, Uri ResponseUrl, long IssuedAt, bool Replaces)
{
    // Slack's thirty minutes, less the time on the way.
    private static readonly Duration Lifetime = Duration.FromMinutes(29);

    public bool IsDirect() => Channel.StartsWith('D');

    public bool CanRespond(Instant now) => now < Instant.FromUnixTimeSeconds(IssuedAt) + Lifetime;
}
