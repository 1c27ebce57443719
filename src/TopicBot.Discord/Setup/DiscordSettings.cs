using Discord;
using Microsoft.Extensions.Configuration;

namespace TopicBot.Discord.Setup;

// Not a record, whose ToString would print the token.
internal sealed class DiscordSettings(string token, string apiUrl, IEnumerable<string> instructorRoles)
{
    public const string PlatformName = "discord";

    public const string CommandName = "topics";

    public string Token => token;

    public string ApiUrl => apiUrl;

    /// <summary>Names or ids of the roles whose holders are instructors in every channel.</summary>
    public IReadOnlySet<string> InstructorRoles { get; } = instructorRoles.ToHashSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>What makes these settings unusable, and how to fix it.</summary>
    public string? Problem
    {
        get
        {
            if (Token.Length == 0 || Token.Any(letter => letter is <= ' ' or > '~' or '"' or '\''))
            {
                return $"Discord__Token must be the token alone, with no spaces or quotes. {DiscordAdvice.GetToken}";
            }

            if (!Uri.TryCreate(ApiUrl, UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
            {
                return $"Discord__ApiUrl must be an address such as {DiscordConfig.APIUrl}. Leave it out to use that one.";
            }

            return null;
        }
    }

    public static DiscordSettings Read(IConfiguration section)
    {
        var givenUrl = section["ApiUrl"]?.Trim();
        var apiUrl = string.IsNullOrEmpty(givenUrl) ? DiscordConfig.APIUrl : givenUrl.TrimEnd('/') + "/";

        // A list in a settings file, or one variable with commas.
        var roles = section.GetSection("InstructorRoles");
        var listed = roles.GetChildren().Select(role => role.Value ?? "");
        var commaSeparated = (roles.Value ?? "").Split(',');
        var roleNames = listed.Concat(commaSeparated).Select(name => name.Trim()).Where(name => name.Length > 0);
        return new(section["Token"]?.Trim() ?? "", apiUrl, roleNames);
    }
}
