using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;

namespace TopicBot.Slack;

internal sealed class SlackCheckup(SlackSettings settings, ISlackClient client) : ICheckup
{
    public async Task<IReadOnlyList<CheckupFinding>> ExamineAsync(CancellationToken cancellation)
    {
        CheckupFinding manifest = new(
            CheckupVerdict.Fine, "Slack manifest", $"Create or update the app from this:\n{Manifest.For(settings.Command)}");
        return settings.Problem is { } problem
            ? [new(CheckupVerdict.Problem, "Slack settings", problem), manifest]
            : [.. await BotTokenAsync(cancellation), await AppTokenAsync(cancellation), manifest];
    }

    private async Task<CheckupFinding[]> BotTokenAsync(CancellationToken cancellation)
    {
        const string Subject = "Slack bot token";
        try
        {
            var bot = await client.CallAsync<AuthReply>(Method.AuthTest, new { }, cancellation);
            return [new(CheckupVerdict.Fine, Subject, $"Accepted for the bot {bot.User} in {bot.Team}."), Scopes(bot.Scopes)];
        }
        catch (PlatformException failure)
        {
            return [new(CheckupVerdict.Problem, Subject, failure.Message)];
        }
    }

    private async Task<CheckupFinding> AppTokenAsync(CancellationToken cancellation)
    {
        const string Subject = "Slack app token";
        try
        {
            // The address goes unused: a second connection would take commands away from a running bot.
            await client.CallAsync(Method.OpenConnection, new { }, cancellation);
            return new(CheckupVerdict.Fine, Subject, "Accepted for Socket Mode.");
        }
        catch (PlatformException failure)
        {
            return new(CheckupVerdict.Problem, Subject, failure.Message);
        }
    }

    private static CheckupFinding Scopes(IReadOnlyList<string>? granted)
    {
        const string Subject = "Slack scopes";
        return granted is null
            ? new(CheckupVerdict.Warning, Subject, "Slack's answer did not list them. Compare them with the manifest.")
            : Manifest.Scopes.Except(granted).ToList() is [_, ..] missing
                ? new(CheckupVerdict.Problem, Subject, $"Missing: {string.Join(", ", missing)}. {Advice.Reinstall}")
                : new(CheckupVerdict.Fine, Subject, "The bot has all that it needs.");
    }
}
