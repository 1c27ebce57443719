using System.Globalization;

namespace TopicBot.Discord;

/// <summary>Discord's ids are numbers; the rest of the bot keeps them as text.</summary>
internal static class Ids
{
    public static string Format(ulong id) => id.ToString(CultureInfo.InvariantCulture);

    public static ulong? TryParse(string id) =>
        ulong.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number > 0 ? number : null;

    public static ulong Parse(string id) => TryParse(id) ?? throw Failures.Refused("Discord has nothing with that id.");
}
