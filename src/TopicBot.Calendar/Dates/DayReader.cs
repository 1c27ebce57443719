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

    public ParseOutcome<LocalDate> Read(string text) => TryRead(text)
        ?? new ParseFailure<LocalDate>([$"\"{text}\" is not a date that I can read. Write it like 15 Jan or 2027-01-15."]);

    /// <summary>Null when the text has the shape of no date.</summary>
    public ParseOutcome<LocalDate>? TryRead(string text)
    {
        var words = TypedText.Tidy(Filler().Replace(text.ToLowerInvariant(), " ")).Split(' ');
        return Relative(words) is { } days ? OneOf(text, days) : Absolute(text, words);
    }

    private LocalDate[]? Relative(string[] words) => words switch
    {
        ["today" or "tonight"] => [Today],
        ["tomorrow" or "tmrw"] => [Today.PlusDays(1)],
        ["day", "after", "tomorrow"] => [Today.PlusDays(2)],
        ["yesterday"] => [Today.PlusDays(-1)],
        ["next", "week"] => [Today.PlusWeeks(1)],
        [var name] when CalendarNames.Weekday(name) is { } day => [Today.With(DateAdjusters.NextOrSame(day))],
        ["this" or "coming", var name] => Relative([name]),
        ["last", var name] when CalendarNames.Weekday(name) is { } day => [Today.Previous(day)],
        ["next", var name] when CalendarNames.Weekday(name) is { } day => [Today.Next(day), InNextWeek(day)],
        ["next", "week", var name] when CalendarNames.Weekday(name) is { } day => [InNextWeek(day)],
        [var name, "next", "week"] => Relative(["next", "week", name]),
        _ => PeriodReader.FromNow(string.Join(' ', words)) is { HasTimeComponent: false } period ? [Today + period] : null,
    };

    private LocalDate InNextWeek(IsoDayOfWeek day) => Today.Next(IsoDayOfWeek.Monday).With(DateAdjusters.NextOrSame(day));

    private ParseOutcome<LocalDate>? Absolute(string text, string[] words)
    {
        var weekday = CalendarNames.Weekday(words[0]);
        var match = Date().Match(string.Join(' ', weekday is null ? words : words[1..]));
        if (!match.Success
            || (Number(match.Groups["month"]) ?? CalendarNames.Month(match.Groups["month"].Value)) is not { } month)
        {
            return null;
        }

        var (day, year) = (Number(match.Groups["day"]) ?? 0, Number(match.Groups["year"]));
        LocalDate[] dates = (match.Groups["either"].Success ? Order : DateOrder.DayFirst) switch
        {
            DateOrder.DayFirst => [.. Find(year, month, day)],
            DateOrder.MonthFirst => [.. Find(year, day, month)],
            _ => [.. Find(year, month, day), .. Find(year, day, month)],
        };
        LocalDate[] fitting = [.. dates.Where(date => weekday is null || date.DayOfWeek == weekday)];
        return (dates, fitting) switch
        {
            ([], _) => new ParseFailure<LocalDate>([$"The calendar has no \"{text}\". Check the day and the month."]),
            ([var date, ..], []) => new ParseFailure<LocalDate>(
                [$"\"{text}\" is not a {weekday} but {DateText.Write(date)}. Correct the date, or leave out the weekday."]),
            _ => OneOf(text, fitting),
        };
    }

    private IEnumerable<LocalDate> Find(int? year, int month, int day) => year is { } given
        ? Existing(given < 100 ? 2000 + given : given, month, day)
        : Existing(Earliest.Year, month, day).Concat(Existing(Earliest.Year + 1, month, day))
            .Where(date => date >= Earliest && date < Earliest.PlusYears(1));

    private static LocalDate[] Existing(int year, int month, int day) =>
        month is >= 1 and <= 12 && day >= 1 && day <= CalendarSystem.Iso.GetDaysInMonth(year, month)
            ? [new LocalDate(year, month, day)]
            : [];

    private static ParseOutcome<LocalDate> OneOf(string text, LocalDate[] dates) => Choice.Among(text, dates.Select(date =>
        new ParseAlternative<LocalDate>(LocalDatePattern.Iso.Format(date), DateText.Write(date), new(date, []))));

    private static int? Number(Group group) =>
        int.TryParse(group.ValueSpan, CultureInfo.InvariantCulture, out var n) ? n : null;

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

internal enum DateOrder
{
    DayFirst,
    MonthFirst,
}
