using System.Text.Json.Nodes;

namespace TopicBot.Slack.StandIn.Server;

/// <summary>
/// What Slack sends when a person acts, each with a fresh trigger and, outside modals, a fresh response address.
/// </summary>
internal sealed class Envelopes(World world)
{
    public static JsonObject Hello(int connections) =>
        JsonExtensions.From(
            new { type = "hello", num_connections = connections, connection_info = new { app_id = World.AppId } });

    public static JsonObject Disconnect(string reason) => JsonExtensions.From(new { type = "disconnect", reason });

    public static JsonObject View(Modal modal) => JsonExtensions
        .From(new { close = (object?)null, submit = (object?)null, private_metadata = "", callback_id = "" })
        .With(modal.Content)
        .With(new
        {
            id = modal.Id,
            team_id = modal.Owner.Team,
            app_id = World.AppId,
            bot_id = World.BotId,
            hash = "0",
            root_view_id = modal.Id,
            previous_view_id = (object?)null,
            clear_on_close = false,
            notify_on_close = false,
            state = new { values = modal.Entered },
        });

    /// <param name="text">As Slack escapes it.</param>
    public JsonObject Command(Person person, Channel channel, string text) => Wrap("slash_commands", JsonExtensions.From(new
    {
        token = "deprecated",
        api_app_id = World.AppId,
        team_id = person.Team,
        team_domain = "school",
        channel_id = channel.Id,
        channel_name = channel.Name,
        user_id = person.Id,
        user_name = "deprecated",
        command = world.Command,
        text,
        trigger_id = NewTrigger(person),
        response_url = NewResponseUrl(person, channel, source: null),
    }));

    public JsonObject Click(Person person, Message message, JsonObject action)
    {
        var payload = Interactive("block_actions", person).With(new
        {
            actions = new[] { action },
            channel = new { id = message.Channel.Id, name = message.Channel.Name },
            container = new
            {
                type = "message",
                message_ts = message.Ts,
                channel_id = message.Channel.Id,
                is_ephemeral = message.IsEphemeral,
            },
            response_url = NewResponseUrl(person, message.Channel, message),
        });
        if (!message.IsEphemeral)
        {
            payload["message"] = message.Content.With(new { type = "message", ts = message.Ts, bot_id = message.BotId });
        }

        return Wrap("interactive", payload);
    }

    public JsonObject Click(Modal modal, JsonObject action) =>
        Wrap("interactive", Interactive("block_actions", modal.Owner).With(new
        {
            actions = new[] { action },
            container = new { type = "view", view_id = modal.Id },
            view = View(modal),
        }));

    public JsonObject Submission(Modal modal) =>
        Wrap("interactive", Interactive("view_submission", modal.Owner).With(new { view = View(modal) }));

    public string NewResponseUrl(Person person, Channel channel, Message? source)
    {
        var id = world.NewId('R');
        world.ResponseAddresses[id] = new(person, channel, source, world.Now);
        return $"{world.Address}respond/{id}";
    }

    private string NewTrigger(Person person)
    {
        var id = world.NewId('G');
        world.Triggers[id] = new(person, world.DeadlineTime.GetTimestamp());
        return id;
    }

    private JsonObject Interactive(string type, Person person) => JsonExtensions.From(new
    {
        type,
        token = "deprecated",
        api_app_id = World.AppId,
        team = new { id = person.Team, domain = "school" },
        user = type is "block_actions"
            ? new { id = person.Id, username = "deprecated", team_id = person.Team }
            : (object)new { id = person.Id, name = "deprecated", team_id = person.Team },
        trigger_id = NewTrigger(person),
    });

    private JsonObject Wrap(string type, JsonObject payload)
    {
        var kind = payload.Text("type") ?? type;
        world.Record(kind, payload);
        return new()
        {
            ["envelope_id"] = world.NewId('E'),
            ["type"] = type,
            ["accepts_response_payload"] = kind != "block_actions",
            ["payload"] = payload,
        };
    }
}
