using Discord;
using TopicBot.Chat.Requests;
using TopicBot.Discord.Connection;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord.Guilds;

/// <summary>Who a Discord user is to the bot, and the one rule for who is an instructor.</summary>
internal static class MemberMapper
{
    /// <param name="channel">Where the rights are set: for a thread, its parent.</param>
    public static ChatMember Describe(IUser user, IGuildChannel? channel, DiscordSettings settings) =>
        new(DiscordIds.Format(user.Id), (user as IGuildUser)?.Nickname ?? user.GlobalName ?? user.Username)
        {
            IsBot = user.IsBot,
            ManagesChannel = user is IGuildUser member && IsInstructor(member, channel, settings),
        };

    /// <param name="channel">Where the rights are set. With none, only rights over the whole server count.</param>
    public static bool IsInstructor(IGuildUser member, IGuildChannel? channel, DiscordSettings settings) =>
        HasManageRight(member, channel) || HoldsAnyRole(member, settings.InstructorRoles);

    private static bool HasManageRight(IGuildUser member, IGuildChannel? channel) =>
        member.GuildPermissions.ManageGuild || (channel is not null && member.GetPermissions(channel).ManageChannel);

    private static bool HoldsAnyRole(IGuildUser member, IReadOnlySet<string> roles) =>
        member.RoleIds.Any(id =>
            roles.Contains(DiscordIds.Format(id)) || (member.Guild.GetRole(id) is { } role && roles.Contains(role.Name)));
}
