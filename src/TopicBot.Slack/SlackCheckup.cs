using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Slack.Client;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack;

internal sealed class SlackCheckup(SlackSettings settings, ISlackClient client) : ICheckup
{
    /// <summary>An app that was made from the manifest of 1.0.0 lacks these. Each serves one feature.</summary>
    private static readonly Dictionary<string, string> FeatureByOptionalScope = new()
    {
        ["mpim:write"] = "the groups' conversations",
        ["usergroups:read"] = "tags from user groups",
    };

    public async Task<IReadOnlyList<CheckupFinding>> ExamineAsync(CancellationToken cancellation)
    {
        CheckupFinding manifest = new(
            CheckupVerdict.Fine, "Slack manifest", $"Create or update the app from this:\n{AppManifest.For(settings.Command)}");
        if (settings.Problem is { } problem)
        {
            return [new(CheckupVerdict.Problem, "Slack settings", problem), manifest];
        }

        return [.. await CheckBotTokenAsync(cancellation), await CheckAppTokenAsync(cancellation), manifest];
    }

    private async Task<CheckupFinding[]> CheckBotTokenAsync(CancellationToken cancellation)
    {
        const string Subject = "Slack bot token";
        try
        {
            var bot = await client.CallAsync<AuthReply>(ApiMethod.AuthTest, new { }, cancellation);
            var accepted = new CheckupFinding(CheckupVerdict.Fine, Subject, $"Accepted for the bot {bot.User} in {bot.Team}.");
            return [accepted, CheckScopes(bot.Scopes)];
        }
        catch (PlatformException failure)
        {
            return [new(CheckupVerdict.Problem, Subject, failure.Message)];
        }
    }

    private async Task<CheckupFinding> CheckAppTokenAsync(CancellationToken cancellation)
    {
        const string Subject = "Slack app token";
        try
        {
            // The address goes unused: a second connection would take commands away from a running bot.
            await client.CallAsync(ApiMethod.OpenConnection, new { }, cancellation);
            return new(CheckupVerdict.Fine, Subject, "Accepted for Socket Mode.");
        }
        catch (PlatformException failure)
        {
            return new(CheckupVerdict.Problem, Subject, failure.Message);
        }
    }

    private static CheckupFinding CheckScopes(IReadOnlyList<string>? granted)
    {
        const string Subject = "Slack scopes";
        if (granted is null)
        {
            return new(CheckupVerdict.Warning, Subject, "Slack's answer did not list them. Compare them with the manifest.");
        }

        var missing = AppManifest.Scopes.Except(granted).ToList();
        if (missing.Count > 0 && missing.All(FeatureByOptionalScope.ContainsKey))
        {
            var features = string.Join(" and ", missing.Select(scope => FeatureByOptionalScope[scope]));
            var advice = $"Without {string.Join(" and ", missing)}, all works but {features}. {SlackAdvice.Reinstall}";
            return new(CheckupVerdict.Warning, Subject, advice);
        }

        if (missing.Count > 0)
        {
            return new(CheckupVerdict.Problem, Subject, $"Missing: {string.Join(", ", missing)}. {SlackAdvice.Reinstall}");
        }

        return new(CheckupVerdict.Fine, Subject, "The bot has all that it needs.");
    }
}
