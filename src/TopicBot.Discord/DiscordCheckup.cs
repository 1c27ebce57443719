using Discord;
using Discord.Rest;
using TopicBot.Rounds.Chat;
using TopicBot.Rounds.Hosting;

namespace TopicBot.Discord;

internal sealed class DiscordCheckup(DiscordSettings settings, RestApi api) : ICheckup
{
    private const ApplicationFlags MembersIntent =
        ApplicationFlags.GatewayGuildMembers | ApplicationFlags.GatewayGuildMembersLimited;

    public async Task<IReadOnlyList<Finding>> ExamineAsync(CancellationToken cancellation)
    {
        if (settings.Problem is { } problem)
        {
            return [new(Verdict.Problem, "Discord settings", problem)];
        }

        try
        {
            return await api.CallAsync(ExamineAsync, cancellation);
        }
        catch (PlatformException refusal) when (refusal.Failure is PlatformFailure.Refused)
        {
            return [new(Verdict.Problem, "Discord token", refusal.Message)];
        }
        catch (PlatformException failure)
        {
            return [new(Verdict.Problem, "Discord connection", $"{failure.Message} {Advice.CheckNetwork}")];
        }
    }

    private static async Task<IReadOnlyList<Finding>> ExamineAsync(DiscordRestClient client, RequestOptions options)
    {
        var application = await client.GetApplicationInfoAsync(options);
        var servers = await client.GetGuildSummariesAsync(options).FlattenAsync();
        return
        [
            new(Verdict.Fine, "Discord token", $"Accepted for the bot {client.CurrentUser.Username}."),
            Delivery(application),
            Intent(application),
            Servers(servers.Count(), Advice.InviteLink(application.Id)),
        ];
    }

    private static Finding Delivery(RestApplication application) => string.IsNullOrEmpty(application.InteractionsEndpointUrl)
        ? new(Verdict.Fine, "Discord commands", "They come to the bot over its own connection.")
        : new(Verdict.Problem, "Discord commands", $"They go to a web address instead of the bot. {Advice.ClearEndpoint}");

    private static Finding Intent(RestApplication application) => (application.Flags & MembersIntent) != 0
        ? new(Verdict.Fine, "Discord members intent", "On, so a roster can come from a role.")
        : new(
            Verdict.Warning, "Discord members intent", $"Off, so a roster cannot come from a role. {Advice.EnableMembersIntent}");

    private static Finding Servers(int count, string invite) => count > 0
        ? new(Verdict.Fine, "Discord servers", $"The bot is in {count}. To add it to another, open\n{invite}")
        : new(Verdict.Warning, "Discord servers", $"The bot is in none yet. To add it to yours, open\n{invite}");
}
