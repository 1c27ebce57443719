using Discord;

namespace TopicBot.Discord.Setup;

/// <summary>How to fix a setup, in the words of Discord's own screens.</summary>
internal static class DiscordAdvice
{
    public const string GetToken = $"{InPortal}, choose Bot, press Reset Token, and put the new token in Discord__Token.";

    public const string BadToken = $"Discord does not accept the bot's token. {GetToken}";

    public const string EnableMembersIntent = $"{InPortal}, choose Bot and turn on Server Members Intent.";

    public const string ClearEndpoint = $"{InPortal}, choose General Information and empty Interactions Endpoint URL.";

    public const string GrantPermissions = "Allow that for the bot's role under Edit Channel, Permissions.";

    public const string LetIn = "In a private thread, mention the bot to let it in.";

    public const string CheckNetwork = "Check this computer's network, and Discord__ApiUrl if it is set.";

    private const string InPortal = "Open the application at https://discord.com/developers/applications";

    private const GuildPermission Needed = GuildPermission.ViewChannel | GuildPermission.SendMessages
        | GuildPermission.SendMessagesInThreads | GuildPermission.ReadMessageHistory
        | GuildPermission.EmbedLinks | GuildPermission.AttachFiles | GuildPermission.CreatePrivateThreads;

    public static string InviteLink(ulong applicationId) =>
        $"https://discord.com/oauth2/authorize?client_id={applicationId}&scope=bot+applications.commands&permissions={Needed:D}";
}
