using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;

namespace TopicBot.Slack.Setup;

// Not a record, whose ToString would print the tokens.
internal sealed partial class SlackSettings
{
    public const string PlatformName = "slack";

    public const string DefaultCommand = "/topics";

    private static readonly Uri DefaultApi = new("https://slack.com/api/");
    private static readonly string[] SlackDomains = [".slack.com", ".slack-gov.com"];

    private readonly Uri? api;

    public SlackSettings(IConfiguration section)
    {
        BotToken = ReadText(section, "BotToken") ?? "";
        AppToken = ReadText(section, "AppToken") ?? "";
        Command = "/" + (ReadText(section, "Command") ?? DefaultCommand).TrimStart('/');
        api = ParseApiUrl(ReadText(section, "ApiUrl"));

        // A list in a settings file, or one variable with commas.
        var listed = section.GetSection("Instructors").GetChildren().Select(item => item.Value);
        var allIds = string.Join(',', listed.Append(ReadText(section, "Instructors")));
        Instructors = allIds.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries).ToHashSet();
    }

    public string BotToken { get; }

    public string AppToken { get; }

    public Uri ApiUrl => api ?? throw new InvalidOperationException(Problem);

    public bool IsLocal => api is { IsLoopback: true };

    /// <summary>With its slash.</summary>
    public string Command { get; }

    /// <summary>The ids of the members who are instructors in every channel.</summary>
    public IReadOnlySet<string> Instructors { get; }

    /// <summary>How often the socket is pinged, and how long a pong may take. Only tests change it.</summary>
    public TimeSpan PingInterval { get; set; } = TimeSpan.FromSeconds(5);

    /// <summary>What makes these settings unusable, and how to fix it.</summary>
    public string? Problem
    {
        get
        {
            if (!IsToken(BotToken, "xoxb-"))
            {
                return $"Slack__BotToken must be a token that starts with xoxb-. {SlackAdvice.GetBotToken}";
            }

            if (!IsToken(AppToken, "xapp-"))
            {
                return $"Slack__AppToken must be a token that starts with xapp-. {SlackAdvice.GetAppToken}";
            }

            if (api is null)
            {
                return $"Slack__ApiUrl must be an address such as {DefaultApi}. Leave it out to use that one.";
            }

            if (!CommandPattern().IsMatch(Command))
            {
                return "Slack__Command must be one lower-case word of at most 31 letters, such as /topics.";
            }

            if (!Instructors.All(MemberIdPattern().IsMatch))
            {
                return $"Slack__Instructors must list member ids. {SlackAdvice.GetMemberId}";
            }

            return null;
        }
    }

    public bool MayCarryToken(Uri address)
    {
        if (Uri.Compare(address, ApiUrl, UriComponents.SchemeAndServer, UriFormat.UriEscaped, StringComparison.Ordinal) == 0)
        {
            return true;
        }

        return address is { Scheme: "https", IsDefaultPort: true }
            && SlackDomains.Any(domain => $".{address.IdnHost}".EndsWith(domain, StringComparison.Ordinal));
    }

    private static string? ReadText(IConfiguration section, string name)
    {
        var value = section[name]?.Trim();
        return string.IsNullOrEmpty(value) ? null : value;
    }

    /// <summary>Null if it is not a web address.</summary>
    private static Uri? ParseApiUrl(string? text)
    {
        if (text is null)
        {
            return DefaultApi;
        }

        if (Uri.TryCreate(text.TrimEnd('/') + "/", UriKind.Absolute, out var address) && address.Scheme is "http" or "https")
        {
            return address;
        }

        return null;
    }

    private static bool IsToken(string token, string prefix) =>
        token.StartsWith(prefix, StringComparison.Ordinal)
            && token.All(letter => letter is > ' ' and <= '~' and not ('"' or '\''));

    [GeneratedRegex(@"^/[\p{Ll}\p{Lo}\d_-]{1,31}$")]
    private static partial Regex CommandPattern();

    [GeneratedRegex("^[UW][A-Z0-9]+$")]
    private static partial Regex MemberIdPattern();
}
