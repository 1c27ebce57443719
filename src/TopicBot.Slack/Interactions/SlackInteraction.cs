using NodaTime;
using TopicBot.Slack.Client;

namespace TopicBot.Slack.Interactions;

/// <summary>Something that a person did in Slack.</summary>
internal abstract record SlackInteraction(string UserId, InteractionOrigin Origin)
{
    /// <summary>The right to open one modal, for three seconds.</summary>
    public string? TriggerId { get; init; }

    /// <summary>The modal that it happened in.</summary>
    public OpenView? View { get; init; }

    /// <summary>Null for anything that the bot did not ask Slack for.</summary>
    public static SlackInteraction? From(SocketEnvelope envelope, Instant now) => envelope.Type switch
    {
        "slash_commands" => From(SlackJson.Read<CommandPayload>(envelope.Payload), now),
        "interactive" => From(SlackJson.Read<InteractivePayload>(envelope.Payload), now),
        _ => null,
    };

    private static CommandInteraction From(CommandPayload typed, Instant now)
    {
        var origin = new InteractionOrigin(
            typed.TeamId, typed.ChannelId, typed.ResponseUrl, now.ToUnixTimeSeconds(), Replaces: false);
        return new(typed.UserId, origin, typed.Text) { TriggerId = typed.TriggerId };
    }

    private static SlackInteraction? From(InteractivePayload payload, Instant now) => payload switch
    {
        { Type: "block_actions", Actions: [var action, ..] } when FindOrigin(payload, now) is { } origin =>
            new ClickInteraction(payload.User.Id, origin, action) { TriggerId = payload.TriggerId, View = payload.View },
        { Type: "view_submission", View: { State: { } state } view } when FindOrigin(payload, now) is { } origin =>
            new SubmitInteraction(payload.User.Id, origin, view.CallbackId, state) { View = view },
        _ => null,
    };

    private static InteractionOrigin? FindOrigin(InteractivePayload payload, Instant now)
    {
        if (payload.View is { } view)
        {
            return SlackJson.Read<InteractionOrigin>(view.PrivateMetadata);
        }

        var workspace = payload.Team?.Id ?? payload.User.TeamId;
        if (workspace is null || payload.Container?.ChannelId is not { } channel || payload.ResponseUrl is not { } address)
        {
            return null;
        }

        return new(workspace, channel, address, now.ToUnixTimeSeconds(), Replaces: payload.Container.IsEphemeral);
    }
}

internal sealed record CommandInteraction(string UserId, InteractionOrigin Origin, string Text)
    : SlackInteraction(UserId, Origin);

internal sealed record ClickInteraction(string UserId, InteractionOrigin Origin, ElementState Action)
    : SlackInteraction(UserId, Origin);

internal sealed record SubmitInteraction(string UserId, InteractionOrigin Origin, string Route, ViewState State)
    : SlackInteraction(UserId, Origin);
