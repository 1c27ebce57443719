using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Plans;

/// <summary>Reads when a class meets: "Tue, Thu 14:00", "Mondays at 2pm for 2 hours", "MWF 9-9:50am", "Mon-Fri".</summary>
internal static partial class MeetsReader
{
    private const int MaxMinutes = 12 * 60;

    /// <summary>The plan with the weekdays and the time that the text gives. What it leaves out stays as it is.</summary>
    public static ParseOutcome<SchedulePlan> Read(string text, SchedulePlan plan)
    {
        var parts = Parts().Match(TypedText.Tidy(Filler().Replace(text.ToLowerInvariant(), " "))).Groups;
        var days = Weekdays(parts["days"].Value);
        plan = days is [_, ..] ? plan with { Weekdays = days } : plan;
        var time = parts["time"].Value;
        var plans = days is null ? [] : time is "" ? [plan] : WithTimes(plan, time).ToArray();
        return plans switch
        {
            [] => new ParseFailure<SchedulePlan>(
                [$"I cannot read \"{text}\". Give the weekdays, then one time for them all, like Tue, Thu 14:00-15:30."]),
            [{ Time: { Hour: >= 18 } likelier } evening, _, ..] => new ParseSuccess<SchedulePlan>(
                evening, [$"I took the class to start at {DateText.Write(likelier)}. For the morning, add \"am\"."]),
            [var likelier, ..] => new ParseSuccess<SchedulePlan>(likelier, []),
        };
    }

    public static string Write(SchedulePlan plan) =>
        $"{string.Join(", ", plan.Weekdays.Select(CalendarNames.Short))} {ScheduleText.Hours(plan)}".TrimEnd();

    private static IsoDayOfWeek[]? Weekdays(string text)
    {
        var words = Dash().Replace(text, "-").Split([' ', ',', ';', '/', '&', '+', ':'], StringSplitOptions.RemoveEmptyEntries);
        IsoDayOfWeek[][] days = [.. words.Select(word => word.Trim('-', '.')).Where(word => word is not "").Select(InWord)];
        return days.Any(some => some is []) ? null : [.. days.SelectMany(some => some).Distinct().Order()];
    }

    private static IsoDayOfWeek[] InWord(string word) => word.Split('-') switch
    {
        ["weekdays" or "weekday" or "daily"] => [.. CalendarNames.Week.Take(5)],
        [var name] when CalendarNames.Weekday(name) is { } day => [day],
        [var letters] => [.. Initials().Match(letters).Groups["day"].Captures.Select(initial => FromInitial(initial.Value))],
        [var from, var to] when (InWord(from), InWord(to)) is ([var first], [var last]) =>
            [.. CalendarNames.Week.Concat(CalendarNames.Week).SkipWhile(day => day != first).TakeWhile(day => day != last), last],
        [_, _, _, ..] names when names.All(name => InWord(name) is [_]) => [.. names.SelectMany(InWord)],
        _ => [],
    };

    // American timetables write Thursday as R.
    private static IsoDayOfWeek FromInitial(string initial) =>
        CalendarNames.Weekday(initial) ?? (IsoDayOfWeek)("mtwrf".IndexOf(initial[0]) + 1);

    /// <summary>The likelier reading first.</summary>
    private static IEnumerable<SchedulePlan> WithTimes(SchedulePlan plan, string text) =>
        from span in Spans(text, plan.Minutes)
        where span.Minutes is > 0 and <= MaxMinutes
        select plan with { Time = span.Start, Minutes = (int)span.Minutes };

    private static IEnumerable<(LocalTime Start, long Minutes)> Spans(string text, int usualMinutes)
    {
        if (text.Split(" for ") is [var at, var length])
        {
            return PeriodReader.FromNow(length) is { HasDateComponent: false } period
                ? TimeReader.Read(at).Select(start => (start, period.Minutes))
                : [];
        }

        return Dash().Split(text) switch
        {
            [var only] => TimeReader.Read(only).Select(start => (start, (long)usualMinutes)),
            [var first, var last] =>
                from start in TimeReader.Read(first)
                from end in Ends(last)
                select (start, (long)Period.Between(start, end, PeriodUnits.Minutes).Minutes),
            _ => [],
        };
    }

    // Alone, "9:00" is the morning; in "6:30-9:00" it need not be.
    private static LocalTime[] Ends(string text) =>
        text.StartsWith('0') ? TimeReader.Read(text) : [.. TimeReader.Read(text).Union(TimeReader.Read(text + "pm"))];

    [GeneratedRegex(@"\b(every|each|on|at|and|from)\b|[@(),]")]
    private static partial Regex Filler();

    [GeneratedRegex("^(?<days>.*?)(?<time>([0-9]|noon|midday).*)?$")]
    private static partial Regex Parts();

    [GeneratedRegex(@" ?(?:[-–—]|\b(?:to|until|till|through)\b) ?")]
    private static partial Regex Dash();

    [GeneratedRegex("^(?<day>mo|tu|we|th|sa|su|[mtwrf])+$")]
    private static partial Regex Initials();
}
