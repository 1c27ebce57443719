using TopicBot.Rounds.Chat;
using TopicBot.Rounds.Hosting;

namespace TopicBot.Slack;

internal sealed class SlackCheckup(SlackSettings settings, ISlackClient client) : ICheckup
{
    public async Task<IReadOnlyList<Finding>> ExamineAsync(CancellationToken cancellation)
    {
        Finding manifest = new(
            Verdict.Fine, "Slack manifest", $"Create or update the app from this:\n{Manifest.For(settings.Command)}");
        return settings.Problem is { } problem
            ? [new(Verdict.Problem, "Slack settings", problem), manifest]
            : [.. await BotTokenAsync(cancellation), await AppTokenAsync(cancellation), manifest];
    }

    private async Task<Finding[]> BotTokenAsync(CancellationToken cancellation)
    {
        const string Subject = "Slack bot token";
        try
        {
            var bot = await client.CallAsync<AuthReply>(Method.AuthTest, new { }, cancellation);
            return [new(Verdict.Fine, Subject, $"Accepted for the bot {bot.User} in {bot.Team}."), Scopes(bot.Scopes)];
        }
        catch (PlatformException failure)
        {
            return [new(Verdict.Problem, Subject, failure.Message)];
        }
    }

    private async Task<Finding> AppTokenAsync(CancellationToken cancellation)
    {
        const string Subject = "Slack app token";
        try
        {
            // The address goes unused: a second connection would take commands away from a running bot.
            await client.CallAsync(Method.OpenConnection, new { }, cancellation);
            return new(Verdict.Fine, Subject, "Accepted for Socket Mode.");
        }
        catch (PlatformException failure)
        {
            return new(Verdict.Problem, Subject, failure.Message);
        }
    }

    private static Finding Scopes(IReadOnlyList<string>? granted)
    {
        const string Subject = "Slack scopes";
        return granted is null
            ? new(Verdict.Warning, Subject, "Slack's answer did not list them. Compare them with the manifest.")
            : Manifest.Scopes.Except(granted).ToList() is [_, ..] missing
                ? new(Verdict.Problem, Subject, $"Missing: {string.Join(", ", missing)}. {Advice.Reinstall}")
                : new(Verdict.Fine, Subject, "The bot has all that it needs.");
    }
}
