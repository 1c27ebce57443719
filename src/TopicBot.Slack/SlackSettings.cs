using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;

namespace TopicBot.Slack;

// Not a record, whose ToString would print the tokens.
internal sealed partial class SlackSettings
{
    public const string DefaultCommand = "/topics";

    private static readonly Uri DefaultApi = new("https://slack.com/api/");
    private static readonly string[] SlackDomains = [".slack.com", ".slack-gov.com"];

    private readonly Uri? api;

    public SlackSettings(IConfiguration section)
    {
        string? Given(string name) => section[name]?.Trim() is { Length: > 0 } value ? value : null;

        BotToken = Given("BotToken") ?? "";
        AppToken = Given("AppToken") ?? "";
        Command = "/" + (Given("Command") ?? DefaultCommand).TrimStart('/');
        api = Given("ApiUrl") is not { } address ? DefaultApi
            : Uri.TryCreate(address.TrimEnd('/') + "/", UriKind.Absolute, out var parsed) && parsed.Scheme is "http" or "https"
                ? parsed
                : null;

        // A list in a settings file, or one variable with commas.
        var listed = section.GetSection("Instructors").GetChildren().Select(item => item.Value).Append(Given("Instructors"));
        Instructors = string.Join(',', listed).Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).ToHashSet();
    }

    public string BotToken { get; }

    public string AppToken { get; }

    public Uri ApiUrl => api ?? throw new InvalidOperationException(Problem);

    public bool IsLocal => api is { IsLoopback: true };

    /// <summary>With its slash.</summary>
    public string Command { get; }

    /// <summary>The ids of the members who are instructors in every channel.</summary>
    public IReadOnlySet<string> Instructors { get; }

    /// <summary>What makes these settings unusable, and how to fix it.</summary>
    public string? Problem =>
        !IsToken(BotToken, "xoxb-") ? $"Slack__BotToken must be a token that starts with xoxb-. {Advice.GetBotToken}"
        : !IsToken(AppToken, "xapp-") ? $"Slack__AppToken must be a token that starts with xapp-. {Advice.GetAppToken}"
        : api is null ? $"Slack__ApiUrl must be an address such as {DefaultApi}. Leave it out to use that one."
        : !CommandPattern().IsMatch(Command)
            ? "Slack__Command must be one lower-case word of at most 31 letters, such as /topics."
        : !Instructors.All(MemberIdPattern().IsMatch) ? $"Slack__Instructors must list member ids. {Advice.GetMemberId}"
        : null;

    public bool MayCarryToken(Uri address) =>
        Uri.Compare(address, ApiUrl, UriComponents.SchemeAndServer, UriFormat.UriEscaped, StringComparison.Ordinal) == 0
        || (address is { Scheme: "https", IsDefaultPort: true }
            && SlackDomains.Any(domain => $".{address.IdnHost}".EndsWith(domain, StringComparison.Ordinal)));

    private static bool IsToken(string token, string prefix) =>
        token.StartsWith(prefix, StringComparison.Ordinal)
            && token.All(letter => letter is > ' ' and <= '~' and not ('"' or '\''));

    [GeneratedRegex(@"^/[\p{Ll}\p{Lo}\d_-]{1,31}$")]
    private static partial Regex CommandPattern();

    [GeneratedRegex("^[UW][A-Z0-9]+$")]
    private static partial Regex MemberIdPattern();
}
