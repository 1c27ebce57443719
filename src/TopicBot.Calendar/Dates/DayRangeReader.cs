using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads one day or a run of days: "15 Mar", "12 Jan to 30 Apr", "15-19 March", "Mar 15–19", "3/15-3/19".</summary>
internal sealed partial class DayRangeReader(DayReader days)
{
    public ParseOutcome<DayRange> Read(string typed)
    {
        var text = From().Replace(TypedText.Tidy(typed), "");
        var whole = days.Read(text);
        if (whole is ParseSuccess<LocalDate> one)
        {
            return new ParseSuccess<DayRange>(new(one.Value), []);
        }

        // Hyphens stand inside dates too, so each separator is tried.
        var outcomes = Separators().Matches(text).Select(separator => TryReadAround(separator, text))
            .OfType<ParseOutcome<DayRange>>()
            .ToArray();
        return outcomes.OfType<ParseSuccess<DayRange>>().FirstOrDefault()
            ?? outcomes.FirstOrDefault()
            ?? new ParseFailure<DayRange>(whole.Objections());
    }

    private ParseOutcome<DayRange>? TryReadAround(Match separator, string text)
    {
        var from = text[..separator.Index].Trim();
        var to = text[(separator.Index + separator.Length)..].Trim();

        // A bare number borrows its month from the other end.
        var bareStart = BareDay().Match(from);
        if (bareStart.Success)
        {
            var last = days.TryRead(to);
            if (last is null)
            {
                return null;
            }

            return Between(text, InMonthOf(last, bareStart), last);
        }

        if (days.TryRead(from) is not { } start)
        {
            return null;
        }

        var bareEnd = BareDay().Match(to);
        if (bareEnd.Success)
        {
            start = days.TryRead(from + bareEnd.Groups["year"].Value) ?? start;
            return Between(text, start, InMonthOf(start, bareEnd));
        }

        // A missing year follows from the other end. The month of slack lets "19 Mar to 15 Mar" be refused as backwards.
        var endReader = days;
        if (start is ParseSuccess<LocalDate> knownStart)
        {
            endReader = days with { Earliest = knownStart.Value.PlusMonths(-1) };
        }

        var end = endReader.TryRead(to);
        if (end is ParseSuccess<LocalDate> knownEnd)
        {
            var startReader = days with { Earliest = knownEnd.Value.PlusMonths(-11) };
            start = startReader.Read(from);
        }

        return end is null ? null : Between(text, start, end);
    }

    private static ParseOutcome<LocalDate> InMonthOf(ParseOutcome<LocalDate> otherEnd, Match bareDay)
    {
        if (otherEnd is not ParseSuccess<LocalDate> known)
        {
            return otherEnd;
        }

        var day = bareDay.Groups["weekday"].Value + bareDay.Groups["day"].Value;
        var date = string.Create(CultureInfo.InvariantCulture, $"{day} {known.Value:MMM uuuu}");
        return new DayReader(known.Value).Read(date);
    }

    private static ParseOutcome<DayRange> Between(string text, ParseOutcome<LocalDate> start, ParseOutcome<LocalDate> end)
    {
        if (start is not ParseSuccess<LocalDate> first || end is not ParseSuccess<LocalDate> last)
        {
            return new ParseFailure<DayRange>([.. start.Objections().Union(end.Objections())]);
        }

        if (first.Value > last.Value)
        {
            return ParseOutcomes.Refuse<DayRange>($"\"{text}\" ends before it begins. Put the earlier date first.");
        }

        return ParseOutcomes.Accept(new DayRange(first.Value, last.Value));
    }

    [GeneratedRegex("^(from|starting) ", RegexOptions.IgnoreCase)]
    private static partial Regex From();

    [GeneratedRegex(@"\b(to|until|till|through|thru|bis)\b|[-–—,]|\.\.", RegexOptions.IgnoreCase)]
    private static partial Regex Separators();

    [GeneratedRegex("""
        ^(?<weekday>(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\ )? (the\ )?
        (?<day>[0-9]{1,2}) (\.|st|nd|rd|th)? (?<year>,?\ [0-9]{4})?$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex BareDay();
}
