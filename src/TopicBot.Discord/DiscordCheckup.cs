using Discord;
using Discord.Rest;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;

namespace TopicBot.Discord;

internal sealed class DiscordCheckup(DiscordSettings settings, RestApi api) : ICheckup
{
    private const ApplicationFlags MembersIntent =
        ApplicationFlags.GatewayGuildMembers | ApplicationFlags.GatewayGuildMembersLimited;

    public async Task<IReadOnlyList<CheckupFinding>> ExamineAsync(CancellationToken cancellation)
    {
        if (settings.Problem is { } problem)
        {
            return [new(CheckupVerdict.Problem, "Discord settings", problem)];
        }

        try
        {
            return await api.CallAsync(ExamineAsync, cancellation);
        }
        catch (PlatformException refusal) when (refusal.Failure is PlatformFailure.Refused)
        {
            return [new(CheckupVerdict.Problem, "Discord token", refusal.Message)];
        }
        catch (PlatformException failure)
        {
            return [new(CheckupVerdict.Problem, "Discord connection", $"{failure.Message} {Advice.CheckNetwork}")];
        }
    }

    private static async Task<IReadOnlyList<CheckupFinding>> ExamineAsync(DiscordRestClient client, RequestOptions options)
    {
        var application = await client.GetApplicationInfoAsync(options);
        var servers = await client.GetGuildSummariesAsync(options).FlattenAsync();
        return
        [
            new(CheckupVerdict.Fine, "Discord token", $"Accepted for the bot {client.CurrentUser.Username}."),
            Delivery(application),
            Intent(application),
            Servers(servers.Count(), Advice.InviteLink(application.Id)),
        ];
    }

    private static CheckupFinding Delivery(RestApplication application) => string.IsNullOrEmpty(application.InteractionsEndpointUrl)
        ? new(CheckupVerdict.Fine, "Discord commands", "They come to the bot over its own connection.")
        : new(CheckupVerdict.Problem, "Discord commands", $"They go to a web address instead of the bot. {Advice.ClearEndpoint}");

    private static CheckupFinding Intent(RestApplication application) => (application.Flags & MembersIntent) != 0
        ? new(CheckupVerdict.Fine, "Discord members intent", "On, so a roster can come from a role.")
        : new(
            CheckupVerdict.Warning, "Discord members intent", $"Off, so a roster cannot come from a role. {Advice.EnableMembersIntent}");

    private static CheckupFinding Servers(int count, string invite) => count > 0
        ? new(CheckupVerdict.Fine, "Discord servers", $"The bot is in {count}. To add it to another, open\n{invite}")
        : new(CheckupVerdict.Warning, "Discord servers", $"The bot is in none yet. To add it to yours, open\n{invite}");
}
