using Discord;
using Microsoft.Extensions.Configuration;

namespace TopicBot.Discord;

// Not a record, whose ToString would print the token.
internal sealed class DiscordSettings(string token, string apiUrl, IEnumerable<string> instructorRoles)
{
    public string Token => token;

    public string ApiUrl => apiUrl;

    /// <summary>Names or ids of the roles whose holders are instructors in every channel.</summary>
    public IReadOnlySet<string> InstructorRoles { get; } = instructorRoles.ToHashSet(StringComparer.OrdinalIgnoreCase);

    /// <summary>What makes these settings unusable, and how to fix it.</summary>
    public string? Problem =>
        Token.Length == 0 || Token.Any(letter => letter is <= ' ' or > '~' or '"' or '\'')
            ? $"Discord__Token must be the token alone, with no spaces or quotes. {Advice.GetToken}"
        : !Uri.TryCreate(ApiUrl, UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https")
            ? $"Discord__ApiUrl must be an address such as {DiscordConfig.APIUrl}. Leave it out to use that one."
        : null;

    public static DiscordSettings Read(IConfiguration section)
    {
        var apiUrl = section["ApiUrl"]?.Trim() is { Length: > 0 } given ? given.TrimEnd('/') + "/" : DiscordConfig.APIUrl;

        // A list in a settings file, or one variable with commas.
        var roles = section.GetSection("InstructorRoles");
        var names = roles.GetChildren().Select(role => role.Value ?? "").Concat((roles.Value ?? "").Split(','));
        return new(section["Token"]?.Trim() ?? "", apiUrl, names.Select(name => name.Trim()).Where(name => name.Length > 0));
    }
}
