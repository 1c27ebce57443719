using System.Globalization;
using System.Text.Json.Nodes;
using TopicBot.Slack.StandIn.Server;

namespace TopicBot.Slack.StandIn.Api;

internal sealed class ChatMethods(World world)
{
    private const int LongestUpdatedText = 4000;

    public object Post(Arguments arguments)
    {
        var target = arguments.Required("channel");
        var channel = Writable(world.People.TryGetValue(target, out var person) ? world.DirectWith(person).Id : target);
        BlockKitRules.CheckMessage(arguments.All);
        var message = new Message(channel, world.NewTs(), arguments.All);
        channel.Messages.Add(message);
        if (channel.IsDirect)
        {
            world.Show(world.Find(channel.Members[0]), message);
        }

        return new { channel = channel.Id, ts = message.Ts };
    }

    public object PostEphemeral(Arguments arguments)
    {
        var channel = Writable(arguments.Required("channel"));
        var person = world.Find(arguments.Required("user"));
        BlockKitRules.CheckMessage(arguments.All);
        if (!channel.Members.Contains(person.Id))
        {
            throw new SlackRefusal("user_not_in_channel");
        }

        var message = new Message(channel, world.NewTs(), arguments.All) { IsEphemeral = true };
        world.Show(person, message);
        return new { message_ts = message.Ts };
    }

    public object Update(Arguments arguments)
    {
        var (channel, position) = Locate(arguments);
        BlockKitRules.CheckMessage(arguments.All);
        if (arguments.Optional("text")?.Length > LongestUpdatedText)
        {
            throw new SlackRefusal("msg_too_long", $"text of more than {LongestUpdatedText} characters");
        }

        if (HasRichText(channel.Messages[position].Content) && !HasRichText(arguments.All))
        {
            throw new SlackRefusal("block_mismatch", "rich text replaced with none");
        }

        // Unlike a post, an update parses its text as a client would unless told not to.
        channel.Messages[position] = channel.Messages[position] with
        {
            Content = JsonExtensions.From(new { parse = "client" }).With(arguments.All),
        };
        return new { channel = channel.Id, ts = channel.Messages[position].Ts };
    }

    public object Delete(Arguments arguments)
    {
        var (channel, position) = Locate(arguments);
        channel.Messages.RemoveAt(position);
        return new { channel = channel.Id, ts = arguments.Required("ts") };
    }

    public object History(Arguments arguments)
    {
        var channel = world.Joined(arguments.Required("channel"));
        world.Require(channel.IsDirect ? "im:history" : channel.IsPrivate ? "groups:history" : "channels:history");
        var oldest = arguments.Number("oldest") ?? 0;
        var (page, metadata) = arguments.Page(
            [.. channel.Messages.Where(message => decimal.Parse(message.Ts, CultureInfo.InvariantCulture) > oldest).Reverse()],
            world.LongestPage);
        var messages = page.Select(message => new
        {
            type = "message",
            ts = message.Ts,
            bot_id = message.BotId,
            text = message.Content.Text("text"),
            blocks = message.Content["blocks"],
        });
        return new { messages, response_metadata = metadata };
    }

    private static bool HasRichText(JsonObject message) =>
        message["blocks"]?.AsArray().Any(block => block!.Text("type") is "rich_text") is true;

    private Channel Writable(string id)
    {
        world.Require("chat:write");
        var channel = world.Joined(id);
        if (channel.IsArchived)
        {
            throw new SlackRefusal("is_archived");
        }

        if (channel.IsDirect && !world.Find(channel.Members[0]).TakesDirectMessages)
        {
            throw new SlackRefusal("messages_tab_disabled");
        }

        return channel;
    }

    private (Channel Channel, int Position) Locate(Arguments arguments)
    {
        var (channel, ts) = (Writable(arguments.Required("channel")), arguments.Required("ts"));
        var position = channel.Messages.FindIndex(message => message.Ts == ts);
        return position < 0 ? throw new SlackRefusal("message_not_found") : (channel, position);
    }
}
