using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Parsing.Outcomes;
using static NodaTime.IsoDayOfWeek;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads the days that only deadlines are given as: "end of week", "the 15th", "a week from Friday".</summary>
internal sealed partial class DeadlineDayReader(LocalDate today)
{
    private static readonly string[] Ordinals = ["first", "second", "third", "fourth"];

    /// <summary>The days that the text, in lower case, may mean. None when it is no such phrase.</summary>
    public LocalDate[] Read(string text)
    {
        var words = text.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries).Where(word => word is not ("the" or "of"));
        return ReadWords([.. words]) ?? ReadOffset(text);
    }

    private LocalDate[]? ReadWords(string[] words) => words switch
    {
        ["eow"] or ["this", "week"] or ["end", "week"] or ["end", "this", "week"] => EndsOfThisWeek(),
        ["end", "work" or "working" or "business", "week"] or ["end", "workweek"] or ["before", "weekend"] => [Coming(Friday)],
        ["end" or "late", "next", "week"] => [InNextWeek(Friday), InNextWeek(Sunday)],
        ["start" or "beginning" or "early", "next", "week"] or ["after", "weekend"] => [InNextWeek(Monday)],
        ["mid" or "middle", "next", "week"] => [InNextWeek(Wednesday)],
        ["midweek"] or ["mid" or "middle", "week"] => [Coming(Wednesday)],
        ["next", "week"] => [InNextWeek(Monday), today.PlusWeeks(1), InNextWeek(Friday)],
        ["weekend"] or ["this" or "over" or "end", "weekend"] or ["end", "this", "weekend"] => [Coming(Sunday)],
        ["next", "weekend"] => [Coming(Sunday), InNextWeek(Sunday)],
        ["week", _, _, ..] when new DayReader(today).TryRead(string.Join(' ', words[1..]))?.Readings() is [var day] =>
            [day, day.With(DateAdjusters.NextOrSame(Friday))],
        ["eom"] => [today.With(DateAdjusters.EndOfMonth)],
        ["end", "year"] or ["end", "this", "year"] => [new(today.Year, 12, 31)],
        ["end", .. var month] => InMonth(month, DateAdjusters.EndOfMonth),
        ["last", "day", .. var month] => InMonth(month, DateAdjusters.EndOfMonth),
        ["start" or "beginning", .. var month] => InMonth(month, DateAdjusters.StartOfMonth),
        ["mid" or "middle", .. var month] => InMonth(month, DateAdjusters.DayOfMonth(15)),
        ["last", var name, _, ..] when CalendarNames.Weekday(name) is { } day =>
            InMonth(words[2..], first => first.With(DateAdjusters.EndOfMonth).With(DateAdjusters.PreviousOrSame(day))),
        [var nth, var name, _, ..] when Ordinals.Contains(nth) && CalendarNames.Weekday(name) is { } day =>
            InMonth(words[2..], first => first.With(DateAdjusters.NextOrSame(day)).PlusWeeks(Array.IndexOf(Ordinals, nth))),
        [var name, "week"] when CalendarNames.Weekday(name) is { } day => [Coming(day).PlusWeeks(1)],
        [var ordinal] => NextNumbered(ordinal),
        [var name, var ordinal] when CalendarNames.Weekday(name) is { } day =>
            NextNumbered(ordinal)?.Where(date => date.DayOfWeek == day).ToArray(),
        _ => null,
    };

    /// <summary>"Two weeks from Friday" and "Friday in two weeks".</summary>
    private LocalDate[] ReadOffset(string text)
    {
        if (WorkingDays().Match(text) is { Success: true } working)
        {
            var count = PeriodReader.FromNow($"{working.Groups["count"].Value} days")?.Days ?? 0;
            var days = Enumerable.Range(1, 2 * count + 2).Select(today.PlusDays).Where(day => day.DayOfWeek < Saturday);
            return [.. days.Take(count).TakeLast(1)];
        }

        var parts = Offset().Match(text).Groups;
        if (PeriodReader.FromNow(parts["period"].Value) is not { HasTimeComponent: false } period)
        {
            return [];
        }

        if (parts["day"].Success)
        {
            var starts = new DayReader(today).TryRead(parts["day"].Value)?.Readings() ?? [];
            return [.. starts.Select(start => start + period)];
        }

        if (CalendarNames.Weekday(parts["weekday"].Value) is not { } weekday)
        {
            return [];
        }

        // Once this week's has passed, some count from that and some from the next.
        return [InNextWeek(weekday).PlusWeeks(-1) + period, Coming(weekday) + period];
    }

    // A week ends on Friday for some and on Sunday for others. On a Sunday, the next has begun for many.
    private LocalDate[] EndsOfThisWeek() => today.DayOfWeek == Saturday ? [Coming(Sunday)] : [Coming(Friday), Coming(Sunday)];

    private LocalDate Coming(IsoDayOfWeek day) => today.With(DateAdjusters.NextOrSame(day));

    private LocalDate InNextWeek(IsoDayOfWeek day) => today.Next(Monday).With(DateAdjusters.NextOrSame(day));

    /// <param name="choose">Is given the first day of the month.</param>
    private LocalDate[]? InMonth(string[] words, Func<LocalDate, LocalDate> choose)
    {
        var thisMonth = today.With(DateAdjusters.StartOfMonth);
        return words switch
        {
            ["in", .. var month] => InMonth(month, choose),
            ["month"] when choose(thisMonth) < today => [choose(thisMonth.PlusMonths(1))],
            ["month"] or ["this", "month"] => [choose(thisMonth)],
            ["next", "month"] => [choose(thisMonth.PlusMonths(1))],
            [var name, ..] when CalendarNames.Month(name) is not null =>
                new DayReader(today).TryRead($"1 {string.Join(' ', words)}")?.Readings().Select(choose).ToArray(),
            _ => null,
        };
    }

    /// <summary>"15th" is the next day of that number.</summary>
    private LocalDate[]? NextNumbered(string word)
    {
        if (Ordinal().Match(word) is not { Success: true } ordinal)
        {
            return null;
        }

        var number = int.Parse(ordinal.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        return [.. Enumerable.Range(0, 62).Select(today.PlusDays).Where(date => date.Day == number).Take(1)];
    }

    [GeneratedRegex("^([0-9]{1,2})(st|nd|rd|th)$")]
    private static partial Regex Ordinal();

    [GeneratedRegex("^(in |within )?(?<count>[0-9]{1,2}|[a-z]+) (business |working |work ?|week)days?( from (now|today))?$")]
    private static partial Regex WorkingDays();

    // The "on" of "a week on Friday" is gone by now.
    [GeneratedRegex("^((?<weekday>[a-z]+) (?<period>in .+)|(?<period>.+? (days?|weeks?|fortnight)) (from |after )?(?<day>.+))$")]
    private static partial Regex Offset();
}
