using System.Net;
using Discord;
using Discord.Net;
using Discord.Rest;
using TopicBot.Chat.Requests;
using TopicBot.Discord.Connection;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord.Guilds;

/// <summary>Who may do what in a channel, as Discord has it now. A thread follows its parent.</summary>
internal sealed class ChannelAccess(RestGuild guild, IGuildChannel channel, ChannelPermissions bot, bool inThread)
{
    public static async Task<ChannelAccess> ReadAsync(DiscordRestClient client, RestTextChannel channel, RequestOptions options)
    {
        var guild = await client.GetGuildAsync(channel.GuildId, options)
            ?? throw DiscordErrors.Refused(DiscordErrors.ChannelGone);
        var governing = await GoverningChannelAsync(guild, channel, options);
        var bot = await guild.GetCurrentUserAsync(options);
        return new(guild, governing, bot.GetPermissions(governing), inThread: channel is RestThreadChannel);
    }

    /// <summary>Where the channel's rights are set: for a thread, its parent.</summary>
    public static async Task<IGuildChannel> GoverningChannelAsync(RestGuild guild, IGuildChannel? channel, RequestOptions options)
    {
        if (channel is RestThreadChannel thread)
        {
            channel = await guild.GetChannelAsync(thread.ParentChannelId, options);
        }

        return channel ?? throw DiscordErrors.Refused(DiscordErrors.ChannelGone);
    }

    /// <summary>Where private threads for this channel go: the channel itself, or a thread's parent.</summary>
    public RestTextChannel RequireThreadParent()
    {
        if (channel is not RestTextChannel parent || channel is IVoiceChannel or INewsChannel)
        {
            throw DiscordErrors.Refused("Discord has private threads only in ordinary text channels.");
        }

        (bool IsGranted, string Name)[] needed =
            [(bot.CreatePrivateThreads, "Create Private Threads"), (bot.SendMessagesInThreads, "Send Messages in Threads")];
        RefuseIfAny([.. needed.Where(right => !right.IsGranted).Select(right => right.Name)]);
        return parent;
    }

    /// <summary>Null for someone who has left the server, or cannot see the channel.</summary>
    public async Task<RestGuildUser?> FindViewerAsync(string memberId, RequestOptions options)
    {
        var member = await guild.GetUserAsync(DiscordIds.Parse(memberId), options);
        return member?.GetPermissions(channel).ViewChannel == true ? member : null;
    }

    public void RequireHistory() => RefuseIfAny(MissingForHistory());

    public void RequirePosting()
    {
        var missing = MissingForHistory();
        if (inThread && !bot.SendMessagesInThreads)
        {
            missing.Insert(0, "Send Messages in Threads");
        }

        if (!inThread && !bot.SendMessages)
        {
            missing.Insert(0, "Send Messages");
        }

        RefuseIfAny(missing);
    }

    /// <summary>The holders of a role or, with none, all who can see the channel. Discord lists only whole servers.</summary>
    public async Task<IReadOnlyList<ChatMember>> ListAsync(ulong? roleId, DiscordSettings settings, RequestOptions options)
    {
        if (roleId is not null && guild.GetRole(roleId.Value) is null)
        {
            throw DiscordErrors.Refused("That role no longer exists. Choose another.");
        }

        try
        {
            return await guild.GetUsersAsync(options).Flatten()
                .Where(user => roleId is { } id ? user.RoleIds.Contains(id) : user.GetPermissions(channel).ViewChannel)
                .Select(user => MemberMapper.Describe(user, channel, settings))
                .ToListAsync();
        }
        catch (HttpException refusal) when (refusal.HttpCode is HttpStatusCode.Forbidden)
        {
            throw DiscordErrors.Refused(
                "Discord does not let the bot list members. Add people one by one, or ask whoever runs the bot to allow it: "
                + DiscordAdvice.EnableMembersIntent, refusal);
        }
    }

    private static void RefuseIfAny(List<string> missing)
    {
        if (missing.Count > 0)
        {
            throw DiscordErrors.Refused(
                $"In this channel the bot lacks {string.Join(" and ", missing)}. {DiscordAdvice.GrantPermissions}");
        }
    }

    private List<string> MissingForHistory()
    {
        List<string> missing = [];
        if (!bot.ReadMessageHistory)
        {
            missing.Add("Read Message History");
        }

        // The chat of a voice channel can be read only by those who may join it.
        if (channel is IVoiceChannel && !bot.Connect)
        {
            missing.Add("Connect");
        }

        return missing;
    }
}
