using System.Globalization;
using Microsoft.Extensions.Configuration;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Hosting;

namespace TopicBot.Chat;

/// <param name="TimeZone">For a course whose instructor has not named one, on a platform that does not tell.</param>
/// <param name="Keep">How long a round is kept after the last thing happened in it. Null keeps it until it is deleted.</param>
internal sealed record RoundsOptions(DateTimeZone TimeZone, Duration? Keep)
{
    private const int DefaultKeepDays = 180;
    private const int MostKeepDays = 36_500;

    public static RoundsOptions Read(IConfiguration configuration) =>
        new(ReadZone(configuration["Rounds:TimeZone"]), ReadKeep(configuration["Rounds:KeepDays"]));

    private static DateTimeZone ReadZone(string? text) =>
        string.IsNullOrWhiteSpace(text) ? DateTimeZone.Utc
        : DateText.ReadZone(text) is ParseSuccess<DateTimeZone> zone ? zone.Value
        : throw new SetupException($"Rounds__TimeZone is \"{text}\", which is no time zone. Use a name such as Europe/Berlin.");

    private static Duration? ReadKeep(string? text) =>
        string.IsNullOrWhiteSpace(text) ? Duration.FromDays(DefaultKeepDays)
        : !int.TryParse(text, CultureInfo.InvariantCulture, out var days) || days is < 0 or > MostKeepDays
            ? throw new SetupException(
                $"Rounds__KeepDays is \"{text}\". Use a number of days up to {MostKeepDays}, or 0 for ever.")
        : days == 0 ? null
        : Duration.FromDays(days);
}
