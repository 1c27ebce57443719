using System.Text.RegularExpressions;
using NodaTime;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads the time of a deadline, which unlike that of a class is as likely at night as in the morning.</summary>
internal static partial class DeadlineTimeReader
{
    /// <summary>The times that the text may mean. None when it is not a time.</summary>
    /// <param name="isOn24HourClock">The date beside it is written as those write it who never say "pm".</param>
    public static LocalTime[] Read(string text, bool isOn24HourClock)
    {
        if (text is "cob" or "eob" or "close of business" or "end of business" or "end of business day")
        {
            return [new(17, 0)];
        }

        if (Fraction().Match(text) is { Success: true } fraction)
        {
            var hours = Read(fraction.Groups["hour"].Value, isOn24HourClock).Where(time => time.Minute == 0);
            return [.. hours.Select(hour => hour.PlusMinutes(MinutesOf(fraction.Groups["fraction"].Value)))];
        }

        var digits = InDigits(text);
        return TimeReader.Read(digits) switch
        {
            [var morning] when !isOn24HourClock && EitherHalf().IsMatch(digits) => [morning, morning.PlusHours(12)],

            // Strictly, "Friday 12am" is when Friday begins. Many mean when it ends.
            [{ Hour: 0, Minute: 0 }] when digits.StartsWith("12", StringComparison.Ordinal) =>
                [LocalTime.Midnight, TimeReader.EndOfDay],
            [var noon] when digits is "12" => [noon, TimeReader.EndOfDay],
            var times => times,
        };
    }

    private static string InDigits(string text)
    {
        if (text is "lunch" or "lunchtime")
        {
            return "noon";
        }

        if (text is "24 uhr" or "24:00 uhr" or "24h" or "2400")
        {
            return "midnight";
        }

        var spelled = HourInWords().Replace(text, word => $"{PeriodReader.NumberOf(word.Value)}");
        return WithoutColon().Replace(WithoutColonBeforeHalf().Replace(spelled, "$1:$2"), "$1h$2");
    }

    private static int MinutesOf(string fraction) => fraction switch
    {
        "half past" => 30,
        "quarter to" => -15,
        _ => 15,
    };

    [GeneratedRegex("^(?<fraction>half past|quarter (past|after|to)) (?<hour>.+)$")]
    private static partial Regex Fraction();

    [GeneratedRegex($@"^({PeriodReader.NumberWords})\b")]
    private static partial Regex HourInWords();

    [GeneratedRegex("^(8|9|10|11)[:.][0-9]{2}$")]
    private static partial Regex EitherHalf();

    // "1700" and "0930 hrs". What could be a year, such as 2027, is left alone.
    [GeneratedRegex("^(?!20(?:2[1-9]|3[1-9])$)([01][0-9]|2[0-3]):?([0-5][0-9])(?:(?<!:..)| ?(?:hrs|hours))$")]
    private static partial Regex WithoutColon();

    [GeneratedRegex("^([0-9]{1,2})([0-5][0-9])(?= ?[ap]m$)")]
    private static partial Regex WithoutColonBeforeHalf();
}
