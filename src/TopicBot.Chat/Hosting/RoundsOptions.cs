using System.Globalization;
using Microsoft.Extensions.Configuration;
using TopicBot.Calendar.Dates;
using TopicBot.Parsing.Outcomes;
using TopicBot.Rounds.Queries;

namespace TopicBot.Chat.Hosting;

/// <param name="TimeZone">For a course whose instructor has not named one, on a platform that does not tell.</param>
internal sealed record RoundsOptions(DateTimeZone TimeZone, RetentionPolicy Retention)
{
    private const int DefaultKeepDays = 180;
    private const int MostKeepDays = 36_500;

    public static RoundsOptions Read(IConfiguration configuration) =>
        new(ReadZone(configuration["Rounds:TimeZone"]), new(ReadKeep(configuration["Rounds:KeepDays"])));

    private static DateTimeZone ReadZone(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return DateTimeZone.Utc;
        }

        if (DateText.ReadZone(text) is not ParseSuccess<DateTimeZone> zone)
        {
            throw new SetupException($"Rounds__TimeZone is \"{text}\", which is no time zone. Use a name such as Europe/Berlin.");
        }

        return zone.Value;
    }

    private static Duration? ReadKeep(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return Duration.FromDays(DefaultKeepDays);
        }

        if (!int.TryParse(text, CultureInfo.InvariantCulture, out var days) || days is < 0 or > MostKeepDays)
        {
            throw new SetupException(
                $"Rounds__KeepDays is \"{text}\". Use a number of days up to {MostKeepDays}, or 0 for ever.");
        }

        return days == 0 ? null : Duration.FromDays(days);
    }
}
