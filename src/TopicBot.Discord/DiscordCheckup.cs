using Discord;
using Discord.Rest;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Discord.Connection;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord;

internal sealed class DiscordCheckup(DiscordSettings settings, DiscordRestApi api) : ICheckup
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
            return [new(CheckupVerdict.Problem, "Discord connection", $"{failure.Message} {DiscordAdvice.CheckNetwork}")];
        }
    }

    private static async Task<IReadOnlyList<CheckupFinding>> ExamineAsync(DiscordRestClient client, RequestOptions options)
    {
        var application = await client.GetApplicationInfoAsync(options);
        var servers = await client.GetGuildSummariesAsync(options).FlattenAsync();
        return
        [
            new(CheckupVerdict.Fine, "Discord token", $"Accepted for the bot {client.CurrentUser.Username}."),
            CheckDelivery(application),
            CheckMembersIntent(application),
            CheckServers(servers.Count(), DiscordAdvice.InviteLink(application.Id)),
        ];
    }

    private static CheckupFinding CheckDelivery(RestApplication application)
    {
        const string Subject = "Discord commands";
        if (string.IsNullOrEmpty(application.InteractionsEndpointUrl))
        {
            return new(CheckupVerdict.Fine, Subject, "They come to the bot over its own connection.");
        }

        return new(
            CheckupVerdict.Problem, Subject, $"They go to a web address instead of the bot. {DiscordAdvice.ClearEndpoint}");
    }

    private static CheckupFinding CheckMembersIntent(RestApplication application)
    {
        const string Subject = "Discord members intent";
        if ((application.Flags & MembersIntent) != 0)
        {
            return new(CheckupVerdict.Fine, Subject, "On, so a roster can come from a role.");
        }

        return new(
            CheckupVerdict.Warning, Subject, $"Off, so a roster cannot come from a role. {DiscordAdvice.EnableMembersIntent}");
    }

    private static CheckupFinding CheckServers(int count, string invite)
    {
        const string Subject = "Discord servers";
        if (count > 0)
        {
            return new(CheckupVerdict.Fine, Subject, $"The bot is in {count}. To add it to another, open\n{invite}");
        }

        return new(CheckupVerdict.Warning, Subject, $"The bot is in none yet. To add it to yours, open\n{invite}");
    }
}
