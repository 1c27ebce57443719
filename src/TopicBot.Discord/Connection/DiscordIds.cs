using System.Globalization;

namespace TopicBot.Discord.Connection;

/// <summary>Discord's ids are numbers; the rest of the bot keeps them as text.</summary>
internal static class DiscordIds
{
    public static string Format(ulong id) => id.ToString(CultureInfo.InvariantCulture);

    public static ulong? TryParse(string id)
    {
        var isNumber = ulong.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        return isNumber && number > 0 ? number : null;
    }

    public static ulong Parse(string id) => TryParse(id) ?? throw DiscordErrors.Refused("Discord has nothing with that id.");
}
