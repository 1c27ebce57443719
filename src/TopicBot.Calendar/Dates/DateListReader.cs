using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Calendar.Dates;

/// <summary>
/// Reads dates that belong together, such as a syllabus's. Each tells something of the others: 13/01 settles 03/02, and a missing
/// year is the one that keeps the term in one piece.
/// </summary>
public sealed partial class DateListReader
{
    private const int MostSampled = 200;
    private const int MostDaysInRange = 366;

    /// <summary>How many months from today a term may start, the likeliest first.</summary>
    private static readonly int[] TermStarts = [-3, 0, -6, 3];

    private readonly DayReader days;

    private DateListReader(DayReader days) => this.days = days;

    /// <summary>
    /// Reads something with the one reader that suits its dates, or asks whether the day or the month comes first.
    /// </summary>
    /// <param name="place">What messages call the source.</param>
    /// <param name="texts">All that may be dates in it.</param>
    public static ParseOutcome<T> ReadWith<T>(
        string place, IEnumerable<string> texts, LocalDate today, Func<DateListReader, ParseOutcome<T>> read)
    {
        string[] sample = [.. texts.Where(text => text.Any(char.IsDigit)).Distinct().Take(MostSampled)];
        var dayFirst = Fitting(sample, today, DateOrder.DayFirst);
        var monthFirst = Fitting(sample, today, DateOrder.MonthFirst);

        var lead = dayFirst.DatesIn(sample).Count - monthFirst.DatesIn(sample).Count;
        if (lead != 0)
        {
            return read(lead > 0 ? dayFirst : monthFirst);
        }

        if (Array.Find(sample, text => dayFirst.FirstDateIn(text) != monthFirst.FirstDateIn(text)) is not { } unclear)
        {
            return read(new(dayFirst.days with { Order = null }));
        }

        string Label(DateListReader reader) => reader.FirstDateIn(unclear) is { } date ? $": {DateText.Write(date)}" : "";
        return ParseOutcomes.Offer<T>(
            $"{Capital(place)} has dates such as {Quote(unclear)}, where the day or the month could come first.",
            [
                new("day-first", $"Day first{Label(dayFirst)}", () => read(dayFirst)),
                new("month-first", $"Month first{Label(monthFirst)}", () => read(monthFirst)),
            ]);
    }

    /// <summary>Most lie within a year of the middle one, which dates of publication or of history do not.</summary>
    public static bool AreOneTerm(IEnumerable<LocalDate> dates)
    {
        List<LocalDate> ordered = [.. dates.Order()];
        var near = ordered.Count(date => Math.Abs(Period.DaysBetween(date, ordered[ordered.Count / 2])) <= 366);
        return 4 * near >= 3 * ordered.Count;
    }

    /// <summary>One day. A time after it is passed over.</summary>
    /// <returns>Null when the text has the shape of no date.</returns>
    public ParseOutcome<LocalDate>? TryRead(string text)
    {
        if (text.Length > DateText.MaxLength)
        {
            return null;
        }

        var outcome = days.TryRead(Bare(text));
        return outcome is ParseAmbiguity<LocalDate> ? new ParseFailure<LocalDate>(outcome.Objections()) : outcome;
    }

    /// <summary>One day, or a run of days.</summary>
    public ParseOutcome<IReadOnlyList<LocalDate>> ReadDays(string text)
    {
        var outcome = DateText.Read(text, typed => new DayRangeReader(days).Read(Bare(typed)));
        if (outcome is ParseSuccess<DayRange> { Value.Days.Length: > MostDaysInRange })
        {
            return ParseOutcomes.Refuse<IReadOnlyList<LocalDate>>($"{Quote(text)} is more than a year. Check its dates.");
        }

        return outcome.Select(IReadOnlyList<LocalDate> (range) => [.. range.Days]);
    }

    private static DateListReader Fitting(string[] sample, LocalDate today, DateOrder order)
    {
        var readers = TermStarts.Select(months =>
            new DateListReader(new(today) { Earliest = today.PlusMonths(months), Order = order, NeedsMonth = true }));
        return readers.MinBy(reader => reader.DatesIn(sample) switch
        {
            [] => (0, 0),
            var dates => (-dates.Count, Period.DaysBetween(dates.Min(), dates.Max())),
        })!;
    }

    private static string Bare(string text) => Trimmings().Replace(TypedText.Tidy(text), "");

    private List<LocalDate> DatesIn(string[] sample) => [.. sample.Select(FirstDateIn).OfType<LocalDate>()];

    private LocalDate? FirstDateIn(string text) =>
        ReadDays(text) is ParseSuccess<IReadOnlyList<LocalDate>> read ? read.Value[0] : null;

    [GeneratedRegex("""
        ( \ \((mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?\)
        | (,?\ (at\ )?|(?<=[0-9])T) ([0-9]{1,2}:[0-9]{2}|[0-9]{1,2}\ ?[ap]m) [-–0-9:.+\ apmz]*
        )$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Trimmings();
}
