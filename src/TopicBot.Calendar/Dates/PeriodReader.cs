using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads lengths of time: "48h", "1h30m", "2 days", "a week", "1.5 hours".</summary>
internal static partial class PeriodReader
{
    /// <summary>In order from one, as a regular expression's alternatives.</summary>
    public const string NumberWords = "one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|thirteen|fourteen";

    private const int MaxDurations = 10;
    private const int MaxDurationDays = 90;
    private const int MaxMonthsFromNow = 1200;
    private const int MaxDaysFromNow = 36500;
    private const long MinutesADay = NodaConstants.MinutesPerDay;

    private static readonly string[] Numbers = NumberWords.Split('|');

    /// <summary>The whole of "in 2 days and 3 hours" or "a week from now", or null.</summary>
    public static Period? FromNow(string text)
    {
        if (Read(AroundFromNow().Replace(text, "")) is not { } periods)
        {
            return null;
        }

        var sum = Sum(periods);
        if (sum is { Months: <= MaxMonthsFromNow, Days: <= MaxDaysFromNow })
        {
            return sum;
        }

        return null;
    }

    public static ParseOutcome<IReadOnlyList<Duration>> ReadDurations(string text)
    {
        if (text.ToLowerInvariant() is "off" or "none" or "no" or "never")
        {
            return new ParseSuccess<IReadOnlyList<Duration>>([], []);
        }

        if (Read(AroundDurations().Replace(text, "")) is not { } periods || periods.Any(period => period.Months > 0))
        {
            return Refuse($"\"{text}\" is not a list of times that I can read. Write it like 48h, 24h, 30 min, or write none.");
        }

        long[] minutes = [.. periods.Select(period => (period.Days * MinutesADay) + period.Minutes)];
        if (minutes.Any(length => length is 0 or > MaxDurationDays * MinutesADay))
        {
            return Refuse($"Each time in \"{text}\" must be between 1 minute and {MaxDurationDays} days.");
        }

        Duration[] durations = [.. minutes.Distinct().OrderDescending().Select(Duration.FromMinutes)];
        if (durations.Length > MaxDurations)
        {
            return Refuse($"That is {durations.Length} times. Give at most {MaxDurations}.");
        }

        return new ParseSuccess<IReadOnlyList<Duration>>(durations, []);
    }

    /// <summary>The number that a word spells, if it is one of <see cref="NumberWords"/>.</summary>
    public static int? NumberOf(string word) => Numbers.Contains(word) ? Array.IndexOf(Numbers, word) + 1 : null;

    private static ParseFailure<IReadOnlyList<Duration>> Refuse(string why) => new([why]);

    /// <summary>Amounts that touch, as in "1h30m", are one period. Null when the text holds anything but amounts.</summary>
    private static Period[]? Read(string text)
    {
        var lower = text.ToLowerInvariant();
        var runs = Amounts().Matches(lower);
        if (runs.Count == 0 || !Separators().IsMatch(Amounts().Replace(lower, "")))
        {
            return null;
        }

        return [.. runs.Select(run => Sum(run.Groups["number"].Captures.Zip(run.Groups["unit"].Captures, ToPeriod)))];
    }

    private static Period Sum(IEnumerable<Period> periods) => periods.Aggregate((sum, period) => sum + period);

    private static Period ToPeriod(Capture amount, Capture unit)
    {
        var number = ReadNumber(amount.Value);
        return unit.Value switch
        {
            ['m', 'o', ..] => Period.FromMonths((int)number) + Days(number % 1 * 30),
            ['f', ..] => Days(number * 14),
            ['w', ..] => Days(number * 7),
            ['d', ..] => Days(number),
            ['h', ..] => Period.FromMinutes((long)(number * 60)),
            _ => Period.FromMinutes((long)number),
        };
    }

    private static decimal ReadNumber(string text) => text switch
    {
        "a" or "an" => 1,
        "half a" or "half an" => 0.5m,
        "a couple" or "a couple of" => 2,
        _ => NumberOf(text) ?? decimal.Parse(text, CultureInfo.InvariantCulture),
    };

    private static Period Days(decimal days) => Period.FromDays((int)days) + Period.FromMinutes((long)(days % 1 * MinutesADay));

    [GeneratedRegex($$"""
        \b( ((?<number>[0-9]{1,6}(\.[0-9]{1,2})?)\ ? | (?<number>a\ couple(\ of)?|(half\ )?an?|{{NumberWords}})\ )
            (?<unit>months?|fortnights?|weeks?|wks?|w|days?|d|hours?|hrs?|h|minutes?|mins?|m) )+\b
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Amounts();

    [GeneratedRegex("^([ ,;&+]|and)*$")]
    private static partial Regex Separators();

    [GeneratedRegex("^(in|within) | from (now|today)$|(['’]s?)? time$", RegexOptions.IgnoreCase)]
    private static partial Regex AroundFromNow();

    [GeneratedRegex(@" before( the deadline)?\b", RegexOptions.IgnoreCase)]
    private static partial Regex AroundDurations();
}
