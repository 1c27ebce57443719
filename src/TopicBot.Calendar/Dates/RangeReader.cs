using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads one day or a run of days: "15 Mar", "12 Jan to 30 Apr", "15-19 March", "Mar 15–19", "3/15-3/19".</summary>
internal sealed partial class RangeReader(DayReader days)
{
    public ParseOutcome<DayRange> Read(string typed)
    {
        var text = From().Replace(TypedText.Tidy(typed), "");
        var whole = days.Read(text);
        if (whole is ParseSuccess<LocalDate> one)
        {
            return new ParseSuccess<DayRange>(new(one.Value), []);
        }

        // Hyphens stand inside dates too, so each joint is tried.
        var readings = Joints().Matches(text)
            .Select(joint => Read(text, text[..joint.Index].Trim(), text[(joint.Index + joint.Length)..].Trim()))
            .OfType<ParseOutcome<DayRange>>()
            .ToArray();
        return readings.OfType<ParseSuccess<DayRange>>().FirstOrDefault()
            ?? readings.FirstOrDefault()
            ?? Between(text, whole, whole);
    }

    private ParseOutcome<DayRange>? Read(string text, string from, string to)
    {
        // A bare number borrows its month from the other end.
        if (BareDay().Match(from) is { Success: true } first)
        {
            return days.TryRead(to) is { } last ? Between(text, InMonthOf(last, first), last) : null;
        }

        if (days.TryRead(from) is not { } start)
        {
            return null;
        }

        if (BareDay().Match(to) is { Success: true } bare)
        {
            start = days.TryRead(from + bare.Groups["year"].Value) ?? start;
            return Between(text, start, InMonthOf(start, bare));
        }

        // A missing year follows from the other end. The month of slack lets "19 Mar to 15 Mar" be refused as backwards.
        var end = (start is ParseSuccess<LocalDate> known ? days with { Earliest = known.Value.PlusMonths(-1) } : days).TryRead(to);
        if (end is ParseSuccess<LocalDate> until)
        {
            start = (days with { Earliest = until.Value.PlusMonths(-11) }).Read(from);
        }

        return end is null ? null : Between(text, start, end);
    }

    private static ParseOutcome<LocalDate> InMonthOf(ParseOutcome<LocalDate> other, Match bare) => other is ParseSuccess<LocalDate> known
        ? new DayReader(known.Value).Read(
            string.Create(CultureInfo.InvariantCulture, $"{bare.Groups["day"].Value} {known.Value:MMM uuuu}"))
        : other;

    private static ParseOutcome<DayRange> Between(string text, ParseOutcome<LocalDate> start, ParseOutcome<LocalDate> end) =>
        (start, end) switch
        {
            (ParseSuccess<LocalDate> from, ParseSuccess<LocalDate> to) => from.Value <= to.Value
                ? new ParseSuccess<DayRange>(new(from.Value, to.Value), [])
                : new ParseFailure<DayRange>([$"\"{text}\" ends before it begins. Put the earlier date first."]),
            _ => new ParseFailure<DayRange>([.. start.Objections().Union(end.Objections())]),
        };

    [GeneratedRegex("^(from|starting) ", RegexOptions.IgnoreCase)]
    private static partial Regex From();

    [GeneratedRegex(@"\b(to|until|till|through|thru)\b|[-–—,]|\.\.", RegexOptions.IgnoreCase)]
    private static partial Regex Joints();

    [GeneratedRegex(@"^(?<day>[0-9]{1,2})(\.|st|nd|rd|th)?(?<year>,? [0-9]{4})?$", RegexOptions.IgnoreCase)]
    private static partial Regex BareDay();
}

/// <param name="Last">Null when only one day was named.</param>
internal sealed record DayRange(LocalDate First, LocalDate? Last = null)
{
    public DateInterval Days => new(First, Last ?? First);
}
