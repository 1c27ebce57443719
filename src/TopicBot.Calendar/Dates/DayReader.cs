using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.Text;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads one day: "tomorrow", "Friday", "in 3 days", "15 Jan", "2027-01-15", "15.01.2027", "1/15".</summary>
internal sealed partial record DayReader(LocalDate Today)
{
    public const string HowToWrite = "Write it like 15 Jan or 2027-01-15.";

    private const string Day = "(?<day>[0-9]{1,2})";
    private const string Month = "(?<month>[0-9]{1,2})";
    private const string MonthName = "(?<month>[a-z]{3,9})";
    private const string FullYear = "(?<year>(19|2[0-9])[0-9]{2})";
    private const string Year = $"({FullYear}|(?<year>[0-9]{{2}}))";

    /// <summary>A date with no year is the first such date from this one on.</summary>
    /// <remarks>It starts in the past, so that last week's date is not taken for next year's.</remarks>
    public LocalDate Earliest { get; init; } = Today.PlusMonths(-3);

    /// <summary>How to take 03/04. Null leaves both readings open.</summary>
    public DateOrder? Order { get; init; }

    /// <summary>"Friday" and "tomorrow" are no dates, as in a file that may be read on any day.</summary>
    public bool NeedsMonth { get; init; }

    public ParseOutcome<LocalDate> Read(string text) =>
        TryRead(text) ?? Refuse($"\"{text}\" is not a date that I can read. {HowToWrite}");

    /// <summary>Null when the text has the shape of no date.</summary>
    public ParseOutcome<LocalDate>? TryRead(string text)
    {
        var words = TypedText.Tidy(Filler().Replace(ForeignDateWords.ToEnglish(text), " ")).Split(' ');
        if (!NeedsMonth && ReadRelative(words) is { } dates)
        {
            return OneOf(text, dates);
        }

        return ReadAbsolute(text, words);
    }

    private LocalDate[]? ReadRelative(string[] words) => words switch
    {
        ["today" or "tonight"] => [Today],
        ["tomorrow" or "tmrw" or "tmr" or "tmw"] => [Today.PlusDays(1)],
        ["day", "after", "tomorrow"] => [Today.PlusDays(2)],
        ["yesterday"] => [Today.PlusDays(-1)],
        ["next", "week"] => [Today.PlusWeeks(1)],
        [var name] when CalendarNames.Weekday(name) is { } day => [Today.With(DateAdjusters.NextOrSame(day))],
        ["this" or "coming" or "upcoming", var name] => ReadRelative([name]),
        ["this", "coming", var name] => ReadRelative([name]),
        [var name, "this", "week"] when CalendarNames.Weekday(name) is not null => ReadRelative([name]),
        ["last", var name] when CalendarNames.Weekday(name) is { } day => [Today.Previous(day)],
        ["next", var name] when CalendarNames.Weekday(name) is { } day => [Today.Next(day), InNextWeek(day)],
        ["next", "week", var name] when CalendarNames.Weekday(name) is { } day => [InNextWeek(day)],
        [var name, "next", "week"] => ReadRelative(["next", "week", name]),
        [var name, "after", "next"] when CalendarNames.Weekday(name) is { } day =>
            [Today.Next(day).PlusWeeks(1), InNextWeek(day).PlusWeeks(1)],
        _ => ReadPeriod(words),
    };

    private LocalDate[]? ReadPeriod(string[] words)
    {
        var period = PeriodReader.FromNow(string.Join(' ', words));
        if (period is null || period.HasTimeComponent)
        {
            return null;
        }

        return [Today + period];
    }

    private LocalDate InNextWeek(IsoDayOfWeek day) => Today.Next(IsoDayOfWeek.Monday).With(DateAdjusters.NextOrSame(day));

    private ParseOutcome<LocalDate>? ReadAbsolute(string text, string[] words)
    {
        var weekday = CalendarNames.Weekday(words[0]);
        var match = Date().Match(string.Join(' ', weekday is null ? words : words[1..]));
        var month = Number(match.Groups["month"]) ?? CalendarNames.Month(match.Groups["month"].Value);
        if (!match.Success || month is null)
        {
            return null;
        }

        var dates = PossibleDates(match, month.Value);
        if (dates.Length == 0)
        {
            return Refuse($"The calendar has no \"{text}\". Check the day and the month.");
        }

        var onWeekday = Array.FindAll(dates, date => weekday is null || date.DayOfWeek == weekday);
        if (onWeekday.Length == 0)
        {
            return Refuse(
                $"\"{text}\" is not a {weekday} but {DateText.Write(dates[0])}. Correct the date, or leave out the weekday.");
        }

        return OneOf(text, onWeekday);
    }

    private LocalDate[] PossibleDates(Match match, int month)
    {
        var day = Number(match.Groups["day"]) ?? 0;
        var year = Number(match.Groups["year"]);
        var order = match.Groups["either"].Success ? Order : DateOrder.DayFirst;
        var asMatched = Find(year, month, day);
        var swapped = Find(year, month: day, day: month);
        return order switch
        {
            DateOrder.DayFirst => asMatched,
            DateOrder.MonthFirst => swapped,
            _ => [.. asMatched, .. swapped],
        };
    }

    private LocalDate[] Find(int? year, int month, int day)
    {
        if (year is { } given)
        {
            return Existing(given < 100 ? 2000 + given : given, month, day);
        }

        LocalDate[] candidates = [.. Existing(Earliest.Year, month, day), .. Existing(Earliest.Year + 1, month, day)];
        return Array.FindAll(candidates, date => date >= Earliest && date < Earliest.PlusYears(1));
    }

    private static LocalDate[] Existing(int year, int month, int day)
    {
        if (month is < 1 or > 12 || day < 1 || day > CalendarSystem.Iso.GetDaysInMonth(year, month))
        {
            return [];
        }

        return [new LocalDate(year, month, day)];
    }

    private static ParseOutcome<LocalDate> OneOf(string text, LocalDate[] dates) =>
        ParseOutcomes.OneOrAsk(text, dates.Select(ToAlternative));

    private static ParseAlternative<LocalDate> ToAlternative(LocalDate date) =>
        new(LocalDatePattern.Iso.Format(date), DateText.Write(date), new(date, []));

    private static ParseFailure<LocalDate> Refuse(string why) => new([why]);

    private static int? Number(Group group)
    {
        if (int.TryParse(group.ValueSpan, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        return null;
    }

    [GeneratedRegex(@",|\b(on|the|of)\b|(?<=[0-9])(st|nd|rd|th)\b")]
    private static partial Regex Filler();

    // Those who write dots put the day first. With slashes and hyphens, either may come first.
    [GeneratedRegex($"""
        ^( {FullYear} [-/.] {Month} [-/.] {Day}
         | {Day} \.\ ? {Month} (\.\ ? {Year})?
         | {Day} (?<either>[-/]) {Month} (\k<either> {Year})?
         | {Day} \.?\ ? {MonthName} (\.?\ ? {FullYear})?
         | {Day} [-/] {MonthName} ([-/] {Year})?
         | {MonthName} \.?\ ? {Day} (\ {FullYear})?
        )\.?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Date();
}
