using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Discord.StandIn.State;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>Messages in channels.</summary>
internal sealed partial class MessageEndpoints(World world)
{
    private static readonly Duration NonceLife = Duration.FromMinutes(2);

    private readonly Dictionary<string, Message> byNonce = [];

    public static Message Edit(Message message, RequestBody body)
    {
        var edited = message.Channel.Status is ThreadStatus.Active
            ? message.With(body)
            : throw new ApiException(400, 50083, "Thread is archived");
        return message.IsEphemeral ? edited : message.Channel.Messages[message.Id] = edited;
    }

    public static object? Delete(Message message)
    {
        message.Channel.Messages.Remove(message.Id);
        return null;
    }

    public Message Post(Channel channel, RequestBody body)
    {
        RequireRightToPost(channel);
        channel.Unarchive();
        var nonce = body.Json.Flag("enforce_nonce") is true ? body.Json.Text("nonce") : null;
        if (nonce is not null && byNonce.GetValueOrDefault(nonce) is { } earlier
            && world.Clock.GetCurrentInstant() - World.TimeOf(earlier.Id) < NonceLife)
        {
            return earlier;
        }

        var message = Create(channel, body, ephemeral: false);
        return nonce is null ? message : byNonce[nonce] = message;
    }

    public Message Create(Channel channel, RequestBody body, bool ephemeral)
    {
        var message = Blank(channel, ephemeral).With(body);
        return ephemeral
            ? message
            : channel.Messages[message.Id] = message with { Pinged = [.. Pinged(message, body.Json["allowed_mentions"])] };
    }

    public Message Blank(Channel channel, bool ephemeral) =>
        new(world.NewSnowflake(), channel, world.Bot) { Flags = ephemeral ? Message.Ephemeral : 0 };

    /// <summary>Newest first, whichever way it is paged. Without the right to read it, empty.</summary>
    public IEnumerable<Message> History(Channel channel, ApiCall call)
    {
        if (channel.IsVoice && !channel.Guild!.RightsOf(world.Bot.Id).HasFlag(Rights.Connect))
        {
            throw ApiException.MissingAccess();
        }

        var limit = call.Limit(50, 100);
        var all = channel.Guild?.RightsOf(world.Bot.Id).HasFlag(Rights.ReadMessageHistory) is false
            ? []
            : channel.Messages.Values.AsEnumerable();
        return call.Query("after") is { } after
            ? all.Where(message => message.Id > after).Take(limit).Reverse()
            : all.Where(message => message.Id < (call.Query("before") ?? ulong.MaxValue)).Reverse().Take(limit);
    }

    public void ForgetNonces() => byNonce.Clear();

    // Pings go by the raw text: a backslash in front changes only how one looks.
    private static IEnumerable<string> Pinged(Message message, JsonNode? allowed)
    {
        bool Allows(string kind, string id) =>
            allowed is null || allowed.Items("parse").Any(parsed => $"{parsed}" == kind)
                || allowed.Items(kind).Any(one => $"{one}" == id);

        return message.Texts.SelectMany(text => Ping().Matches(text))
            .Select(ping =>
                (Kind: ping.Groups["users"].Success ? "users" : ping.Groups["roles"].Success ? "roles" : "everyone", ping))
            .Where(found => Allows(found.Kind, found.ping.Groups[found.Kind].Value))
            .Select(found => found.Kind is "users" ? found.ping.Groups["users"].Value : "everyone")
            .Distinct();
    }

    private void RequireRightToPost(Channel channel)
    {
        if (channel.IsClosed)
        {
            throw new ApiException(403, 50007, "Cannot send messages to this user");
        }

        if (channel.Guild?.RightsOf(world.Bot.Id)
            .HasFlag(channel.IsThread ? Rights.SendMessagesInThreads : Rights.SendMessages) is false)
        {
            throw new ApiException(403, 50013, "Missing Permissions");
        }
    }

    [GeneratedRegex(@"@everyone|@here|<@&(?<roles>\d+)>|<@!?(?<users>\d+)>")]
    private static partial Regex Ping();
}
