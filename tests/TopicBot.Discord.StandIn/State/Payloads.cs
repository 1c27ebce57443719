using NodaTime.Text;
using TopicBot.Discord.StandIn.Api;

namespace TopicBot.Discord.StandIn.State;

/// <summary>Discord's objects as they go over the wire.</summary>
internal sealed class Payloads(World world)
{
    private const string LongAgo = "2024-01-01T06:26:56.936000+00:00";
    private const int MembersIntentFlag = 1 << 15;

    public static object User(Account account) =>
        new
        {
            id = $"{account.Id}",
            username = $"u{account.Id}",
            global_name = account.Name,
            discriminator = "0",
            bot = account.IsBot,
        };

    public static object Role(Role role) => new
    {
        id = $"{role.Id}",
        name = role.Name,
        permissions = $"{role.Rights:D}",
        colors = new { primary_color = 0 },
    };

    public static object Member(Guild guild, ulong id) => new
    {
        user = User(guild.Members[id].Account),
        roles = guild.Members[id].Roles.Select(role => $"{role.Id}"),
        permissions = $"{guild.RightsOf(id):D}",
        joined_at = LongAgo,
    };

    public static object Channel(Channel channel) => channel switch
    {
        { Guild: null } => new { id = $"{channel.Id}", type = 1, recipients = new[] { User(channel.Recipient!) } },
        { IsThread: true } => new
        {
            id = $"{channel.Id}",
            type = channel.Members is null ? 11 : 12,
            name = channel.Name,
            owner_id = $"{channel.OwnerId}",
            guild_id = $"{channel.Guild.Id}",
            parent_id = $"{channel.Guild.Channel.Id}",
            thread_metadata = new
            {
                archived = channel.Status is not ThreadStatus.Active,
                locked = channel.Status is ThreadStatus.Locked,
                auto_archive_duration = 1440,
                archive_timestamp = LongAgo,
            },
        },
        _ => new
        {
            id = $"{channel.Id}",
            type = channel.IsVoice ? 2 : 0,
            application_id = (string?)null,
            bitrate = 64_000,
            user_limit = 0,
            name = "course",
            guild_id = $"{channel.Guild.Id}",
            position = 0,
            permission_overwrites = channel.Guild.Overwrites.Select(entry =>
                new { id = $"{entry.Key}", type = 1, allow = $"{entry.Value.Allow:D}", deny = $"{entry.Value.Deny:D}" }),
        },
    };

    public static object Message(Message message) => new
    {
        id = $"{message.Id}",
        type = 0,
        channel_id = $"{message.Channel.Id}",
        author = User(message.Author),
        timestamp = InstantPattern.ExtendedIso.Format(World.TimeOf(message.Id)),
        flags = message.Flags,
        content = message.Content,
        components = message.Components,
    };

    public object Application() => new
    {
        id = $"{world.Bot.Id}",
        name = world.Bot.Name,
        description = "",
        owner = User(world.Owner),
        flags = world.Portal.MembersIntent ? MembersIntentFlag : 0,
        interactions_endpoint_url = world.Portal.InteractionsEndpoint,
    };

    public object Ready(string session, string gateway) => new
    {
        v = 10,
        user = User(world.Bot),
        application = new { id = $"{world.Bot.Id}", flags = 0 },
        session_id = session,
        resume_gateway_url = gateway,
        guilds = world.Guilds.Select(guild => new { id = $"{guild.Id}", unavailable = true }),
        private_channels = Array.Empty<object>(),
    };

    /// <summary>Without the members intent, the bot hears of no member but itself.</summary>
    public object Guild(Guild guild) => new
    {
        id = $"{guild.Id}",
        name = "University",
        owner_id = $"{world.Owner.Id}",
        unavailable = false,
        preferred_locale = "en-US",
        permissions = $"{guild.RightsOf(world.Bot.Id):D}",
        member_count = guild.Members.Count,
        roles = guild.Roles.Select(Role),
        channels = new[] { Channel(guild.Channel) },
        threads = guild.Thread is null ? [] : new[] { Channel(guild.Thread) },
        members = new[] { Member(guild, world.Bot.Id) },
        features = Array.Empty<object>(),
        presences = Array.Empty<object>(),
        voice_states = Array.Empty<object>(),
        guild_scheduled_events = Array.Empty<object>(),
    };

    public Dictionary<string, object> Interaction(Interaction interaction, object data)
    {
        var channel = interaction.Channel;
        var payload = new Dictionary<string, object>
        {
            ["id"] = $"{interaction.Id}",
            ["application_id"] = $"{world.Bot.Id}",
            ["type"] = interaction.Type,
            ["token"] = interaction.Token,
            ["version"] = 1,
            ["channel_id"] = $"{channel.Id}",
            ["channel"] = Channel(channel),
            ["entitlements"] = Array.Empty<object>(),
            ["attachment_size_limit"] = RequestBody.LargestFile,
            ["data"] = data,
        };
        if (channel.Guild is { } guild)
        {
            payload["guild_id"] = $"{guild.Id}";
            payload["member"] = Member(guild, interaction.Sender.Id);
            payload["app_permissions"] = $"{guild.RightsOf(world.Bot.Id):D}";
        }
        else
        {
            payload["user"] = User(interaction.Sender);
        }

        if (interaction.Source is { } source)
        {
            payload["message"] = Message(source);
        }

        return payload;
    }
}
