using Discord;
using TopicBot.Chat.Requests;

namespace TopicBot.Discord;

internal static class Members
{
    /// <param name="channel">Where the rights are set: for a thread, its parent.</param>
    public static ChatMember Describe(IUser user, IGuildChannel? channel, DiscordSettings settings) =>
        new(Ids.Format(user.Id), (user as IGuildUser)?.Nickname ?? user.GlobalName ?? user.Username)
        {
            IsBot = user.IsBot,
            ManagesChannel = user is IGuildUser member && IsInstructor(member, channel, settings),
        };

    /// <param name="channel">Where the rights are set. With none, only rights over the whole server count.</param>
    public static bool IsInstructor(IGuildUser member, IGuildChannel? channel, DiscordSettings settings) =>
        Manages(member, channel) || HoldsAny(member, settings.InstructorRoles);

    private static bool Manages(IGuildUser member, IGuildChannel? channel) =>
        member.GuildPermissions.ManageGuild || (channel is not null && member.GetPermissions(channel).ManageChannel);

    private static bool HoldsAny(IGuildUser member, IReadOnlySet<string> roles) =>
        member.RoleIds.Any(id =>
            roles.Contains(Ids.Format(id)) || (member.Guild.GetRole(id) is { } role && roles.Contains(role.Name)));
}
