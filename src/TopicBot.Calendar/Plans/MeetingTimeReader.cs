using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Plans;

/// <summary>Reads when a class meets: "Tue, Thu 14:00", "Mondays at 2pm for 2 hours", "MWF 9-9:50am", "Mon-Fri".</summary>
internal static partial class MeetingTimeReader
{
    private const int MaxMinutes = 12 * 60;
    private const int EveningHour = 18;

    /// <summary>The plan with the weekdays and the time that the text gives. What it leaves out stays as it is.</summary>
    public static ParseOutcome<SchedulePlan> Read(string text, SchedulePlan plan)
    {
        var parts = PartsOf(text);
        if (ReadWeekdays(parts["days"].Value) is not { } weekdays)
        {
            return Unreadable(text);
        }

        if (weekdays.Length > 0)
        {
            plan = plan with { Weekdays = weekdays };
        }

        if (parts["time"].Value is "")
        {
            return ParseOutcomes.Accept(plan);
        }

        var spans = ReadSpans(parts["time"].Value, plan.Minutes).Where(span => span.Minutes is > 0 and <= MaxMinutes).ToList();
        if (spans.Count == 0)
        {
            return Unreadable(text);
        }

        var (start, minutes) = spans[0];
        List<string> warnings = [];
        if (spans.Count > 1 && start.Hour >= EveningHour)
        {
            warnings.Add($"I took the class to start at {DateText.Write(start)}. For the morning, add \"am\".");
        }

        return new ParseSuccess<SchedulePlan>(plan with { Time = start, Minutes = (int)minutes }, warnings);
    }

    /// <summary>The other plan that the text may mean, if it was read as an evening class but fits an early one too.</summary>
    public static SchedulePlan? InTheMorning(string text, SchedulePlan plan)
    {
        if (plan.Time is not { Hour: EveningHour + 1 } evening)
        {
            return null;
        }

        var morning = evening.PlusHours(-12);
        var fits = ReadSpans(PartsOf(text)["time"].Value, plan.Minutes).Contains((morning, plan.Minutes));
        return fits ? plan with { Time = morning } : null;
    }

    public static string Write(SchedulePlan plan) =>
        $"{string.Join(", ", plan.Weekdays.Select(CalendarNames.Short))} {ScheduleText.Hours(plan)}".TrimEnd();

    private static GroupCollection PartsOf(string text) =>
        Parts().Match(TypedText.Tidy(Filler().Replace(text.ToLowerInvariant(), " "))).Groups;

    private static ParseFailure<SchedulePlan> Unreadable(string text) =>
        new([$"I cannot read \"{text}\". Give the weekdays, then one time for them all, like Tue, Thu 14:00-15:30."]);

    /// <summary>Null if a word names no weekday.</summary>
    private static IsoDayOfWeek[]? ReadWeekdays(string text)
    {
        var words = Dash().Replace(text, "-").Split([' ', ',', ';', '/', '&', '+', ':'])
            .Select(word => word.Trim('-', '.'))
            .Where(word => word is not "");
        SortedSet<IsoDayOfWeek> weekdays = [];
        foreach (var word in words)
        {
            var named = WeekdaysIn(word);
            if (named.Length == 0)
            {
                return null;
            }

            weekdays.UnionWith(named);
        }

        return [.. weekdays];
    }

    /// <summary>"mon-fri" is a range, and "mon-wed-fri" is a list.</summary>
    private static IsoDayOfWeek[] WeekdaysIn(string word)
    {
        if (!word.Contains('-'))
        {
            return WeekdaysNamed(word);
        }

        var parts = Array.ConvertAll(word.Split('-'), WeekdaysNamed);
        if (parts.Any(part => part.Length != 1))
        {
            return [];
        }

        var days = Array.ConvertAll(parts, part => part[0]);
        return days.Length == 2 ? WeekdayRange(days[0], days[1]) : days;
    }

    private static IsoDayOfWeek[] WeekdaysNamed(string name)
    {
        if (name is "weekdays" or "weekday" or "daily")
        {
            return [.. CalendarNames.Week.Take(5)];
        }

        if (CalendarNames.Weekday(name) is { } day)
        {
            return [day];
        }

        return [.. Initials().Match(name).Groups["day"].Captures.Select(initial => FromInitial(initial.Value))];
    }

    private static IsoDayOfWeek[] WeekdayRange(IsoDayOfWeek first, IsoDayOfWeek last)
    {
        var twoWeeks = CalendarNames.Week.Concat(CalendarNames.Week);
        return [.. twoWeeks.SkipWhile(day => day != first).TakeWhile(day => day != last), last];
    }

    // American timetables write Thursday as R.
    private static IsoDayOfWeek FromInitial(string initial) =>
        CalendarNames.Weekday(initial) ?? (IsoDayOfWeek)("mtwrf".IndexOf(initial[0]) + 1);

    /// <summary>The starts and lengths that the text may mean, the likelier first.</summary>
    private static IEnumerable<(LocalTime Start, long Minutes)> ReadSpans(string text, long usualMinutes)
    {
        if (text.Split(" for ") is [var time, var length])
        {
            if (PeriodReader.FromNow(length) is not { HasDateComponent: false } period)
            {
                return [];
            }

            return TimeReader.Read(time).Select(start => (start, period.Minutes));
        }

        return Dash().Split(text) switch
        {
            [var only] => TimeReader.Read(only).Select(start => (start, usualMinutes)),
            [var first, var last] =>
                from start in TimeReader.Read(first)
                from end in ReadEnds(last)
                select (start, Period.Between(start, end, PeriodUnits.Minutes).Minutes),
            _ => [],
        };
    }

    // Alone, "9:00" is the morning; in "6:30-9:00" it need not be.
    private static IEnumerable<LocalTime> ReadEnds(string text)
    {
        var asWritten = TimeReader.Read(text);
        if (text.StartsWith('0'))
        {
            return asWritten;
        }

        return asWritten.Union(TimeReader.Read(text + "pm"));
    }

    [GeneratedRegex(@"\b(every|each|on|at|and|from)\b|[@(),]")]
    private static partial Regex Filler();

    [GeneratedRegex("^(?<days>.*?)(?<time>([0-9]|noon|midday).*)?$")]
    private static partial Regex Parts();

    [GeneratedRegex(@" ?(?:[-–—]|\b(?:to|until|till|through)\b) ?")]
    private static partial Regex Dash();

    [GeneratedRegex("^(?<day>mo|tu|we|th|sa|su|[mtwrf])+$")]
    private static partial Regex Initials();
}
