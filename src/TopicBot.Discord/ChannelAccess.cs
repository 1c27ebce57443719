using System.Net;
using Discord;
using Discord.Net;
using Discord.Rest;
using TopicBot.Chat.Requests;

namespace TopicBot.Discord;

/// <summary>Who may do what in a channel, as Discord has it now. A thread follows its parent.</summary>
internal sealed class ChannelAccess(RestGuild guild, IGuildChannel channel, ChannelPermissions bot, bool inThread)
{
    public static async Task<ChannelAccess> ReadAsync(DiscordRestClient client, RestTextChannel channel, RequestOptions options)
    {
        var guild = await client.GetGuildAsync(channel.GuildId, options) ?? throw Failures.Refused(Failures.ChannelGone);
        var governing = channel is RestThreadChannel thread
            ? await guild.GetChannelAsync(thread.ParentChannelId, options) ?? throw Failures.Refused(Failures.ChannelGone)
            : channel;
        var bot = await guild.GetCurrentUserAsync(options);
        return new(guild, governing, bot.GetPermissions(governing), channel is RestThreadChannel);
    }

    // The chat of a voice channel can be read only by those who may join it.
    private (string Name, bool Held)[] Reading =>
        [("Read Message History", bot.ReadMessageHistory), ("Connect", channel is not IVoiceChannel || bot.Connect)];

    public void RequireHistory() => Require(Reading);

    public void RequirePosting() => Require(
        [inThread ? ("Send Messages in Threads", bot.SendMessagesInThreads) : ("Send Messages", bot.SendMessages), .. Reading]);

    /// <summary>The holders of a role or, with none, all who can see the channel. Discord lists only whole servers.</summary>
    public async Task<IReadOnlyList<ChatMember>> ListAsync(ulong? roleId, DiscordSettings settings, RequestOptions options)
    {
        if (roleId is not null && guild.GetRole(roleId.Value) is null)
        {
            throw Failures.Refused("That role no longer exists. Choose another.");
        }

        try
        {
            return await guild.GetUsersAsync(options).Flatten()
                .Where(user => roleId is { } id ? user.RoleIds.Contains(id) : user.GetPermissions(channel).ViewChannel)
                .Select(user => Members.Describe(user, channel, settings))
                .ToListAsync();
        }
        catch (HttpException refusal) when (refusal.HttpCode is HttpStatusCode.Forbidden)
        {
            throw Failures.Refused(
                "Discord does not let the bot list members. Add people one by one, or ask whoever runs the bot to allow it: "
                + Advice.EnableMembersIntent, refusal);
        }
    }

    private static void Require((string Name, bool Held)[] permissions)
    {
        if (permissions.Where(permission => !permission.Held).Select(permission => permission.Name).ToList() is [_, ..] missing)
        {
            throw Failures.Refused($"In this channel the bot lacks {string.Join(" and ", missing)}. {Advice.GrantPermissions}");
        }
    }
}
