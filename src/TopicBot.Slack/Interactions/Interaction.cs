using NodaTime;

namespace TopicBot.Slack;

/// <summary>Something that a person did in Slack.</summary>
internal abstract record Interaction(string UserId, Origin Origin)
{
    /// <summary>The right to open one modal, for three seconds.</summary>
    public string? TriggerId { get; init; }

    /// <summary>The modal that it happened in.</summary>
    public OpenView? View { get; init; }

    /// <summary>Null for anything that the bot did not ask Slack for.</summary>
    public static Interaction? From(Envelope envelope, Instant now) => envelope.Type switch
    {
        "slash_commands" => From(Wire.Read<CommandPayload>(envelope.Payload), now),
        "interactive" => From(Wire.Read<InteractivePayload>(envelope.Payload), now),
        _ => null,
    };

    private static Command From(CommandPayload typed, Instant now) =>
        new(
            typed.UserId,
            new(typed.TeamId, typed.ChannelId, typed.ResponseUrl, now.ToUnixTimeSeconds(), Replaces: false),
            typed.Text)
        {
            TriggerId = typed.TriggerId,
        };

    private static Interaction? From(InteractivePayload payload, Instant now) => payload switch
    {
        { Type: "block_actions", Actions: [var action, ..] } when Locate(payload, now) is { } origin =>
            new Click(payload.User.Id, origin, action) { TriggerId = payload.TriggerId, View = payload.View },
        { Type: "view_submission", View: { State: { } state } view } when Locate(payload, now) is { } origin =>
            new Submission(payload.User.Id, origin, view.CallbackId, state) { View = view },
        _ => null,
    };

    private static Origin? Locate(InteractivePayload payload, Instant now) => payload switch
    {
        { View: { } view } => Wire.Read<Origin>(view.PrivateMetadata),
        { Container: { ChannelId: { } channel } message, ResponseUrl: { } address }
            when (payload.Team?.Id ?? payload.User.TeamId) is { } workspace =>
            new(workspace, channel, address, now.ToUnixTimeSeconds(), Replaces: message.IsEphemeral),
        _ => null,
    };
}

internal sealed record Command(string UserId, Origin Origin, string Text) : Interaction(UserId, Origin);

internal sealed record Click(string UserId, Origin Origin, ElementState Action) : Interaction(UserId, Origin);

internal sealed record Submission(string UserId, Origin Origin, string Route, ViewState State) : Interaction(UserId, Origin);

/// <summary>
/// Where a person was, and the way back there. A modal belongs to no channel, so it carries this along, out of sight.
/// </summary>
/// <param name="IssuedAt">When <paramref name="ResponseUrl"/> was, in Unix seconds.</param>
/// <param name="Replaces">It began on a private message, whose place the answer takes.</param>
internal sealed record Origin(string Workspace, string Channel, Uri ResponseUrl, long IssuedAt, bool Replaces)
{
    // Slack's thirty minutes, less the time on the way.
    private static readonly Duration Lifetime = Duration.FromMinutes(29);

    public bool IsDirect() => Channel.StartsWith('D');

    public bool CanRespond(Instant now) => now < Instant.FromUnixTimeSeconds(IssuedAt) + Lifetime;
}
