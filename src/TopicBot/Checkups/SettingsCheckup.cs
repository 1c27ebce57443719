using Microsoft.Extensions.Configuration;
using TopicBot.Chat.Hosting;
using TopicBot.Hosting;

namespace TopicBot.Checkups;

/// <summary>Finds what the bot would pass over in silence: a misspelt setting, or no platform at all.</summary>
internal static class SettingsCheckup
{
    private const string Subject = "Settings";

    public static IReadOnlyList<string> Known { get; } =
    [
        "Discord:Token", "Discord:ApiUrl", "Discord:InstructorRoles",
        "Slack:BotToken", "Slack:AppToken", "Slack:ApiUrl", "Slack:Command", "Slack:Instructors",
        "Rounds:TimeZone", "Rounds:KeepDays",
        "Storage:Path", "Storage:KeepBackups",
        "Health:Port",
        "Sandbox:Port",
    ];

    public static IEnumerable<CheckupFinding> Examine(IConfiguration configuration)
    {
        yield return new(CheckupVerdict.Fine, Subject, $"Read from the environment and {LocalMachine.SettingsFile}");

        foreach (var (key, value) in configuration.AsEnumerable().OrderBy(setting => setting.Key, StringComparer.Ordinal))
        {
            if (string.IsNullOrEmpty(value) || Known.Any(known => IsWithin(key, known)))
            {
                continue;
            }

            var meant = SimilarKeys(key);
            if (meant.Count > 0)
            {
                var names = string.Join(" or ", meant.Select(HostSettings.Variable));
                yield return new(
                    CheckupVerdict.Warning, Subject, $"{HostSettings.Variable(key)} is ignored. Did you mean {names}?");
            }
        }

        if (new HostSettings(configuration).UsesSandbox)
        {
            yield return new(CheckupVerdict.Warning, "Platforms", """
                No token is set, so 'topicbot' starts the sandbox.
                For Discord, set Discord__Token; for Slack, Slack__BotToken and Slack__AppToken.
                """);
        }
    }

    /// <summary>The known key with the same letters or, failing that, all in the same section.</summary>
    private static List<string> SimilarKeys(string key)
    {
        if (Known.FirstOrDefault(known => Letters(known) == Letters(key)) is { } sameLetters)
        {
            return [sameLetters];
        }

        return [.. Known.Where(known => key.Contains(':') && IsWithin(key, known.Split(':')[0]))];
    }

    // A list's items, such as Discord:InstructorRoles:0, lie within its key.
    private static bool IsWithin(string key, string parent) =>
        (key + ":").StartsWith(parent + ":", StringComparison.OrdinalIgnoreCase);

    private static string Letters(string key) => string.Concat(key.Where(char.IsLetter)).ToUpperInvariant();
}
