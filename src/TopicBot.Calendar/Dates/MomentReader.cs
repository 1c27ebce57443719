using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.Text;
using NodaTime.TimeZones;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads a deadline: a day, a time or both in either order, or a time from now; then perhaps a zone.</summary>
/// <param name="now">In the zone that the text is meant in.</param>
/// <param name="home">The zone of the result.</param>
internal sealed partial class MomentReader(string text, ZonedDateTime now, DateTimeZone home)
{
    private const int MostWordsInATime = 4;

    private static readonly ZoneLocalMappingResolver LaterOfTwo =
        Resolvers.CreateMappingResolver(Resolvers.ReturnLater, Resolvers.ReturnForwardShifted);

    public static ParseOutcome<ZonedDateTime> Read(string text, ZonedDateTime now)
    {
        var (words, zones) = ZoneReader.TakeFromEnd(TypedText.Tidy(Separators().Replace(text, " ")).Split(' '));
        if (zones.Length == 0 || zones.Contains(now.Zone))
        {
            zones = [now.Zone];
        }

        if (zones.Length > 1)
        {
            return Refuse($"The time zone in \"{text}\" could be {zones[0].Id} or {zones[1].Id}. Name a city instead.");
        }

        return new MomentReader(text, now.WithZone(zones[0]), now.Zone).Read(words);
    }

    private ParseOutcome<ZonedDateTime> Read(string[] words)
    {
        // A number alone could be a day, an hour or a count of days.
        var whole = string.Join(' ', words);
        if (whole.All(char.IsAsciiDigit))
        {
            return NotATime();
        }

        if (PeriodReader.FromNow(whole) is { } period)
        {
            return Choose([After(period)]);
        }

        // "17.00" has the shape of a date too, so a date that does not exist gives way to any other reading.
        var outcomes = Splits(words).Select(split => TryRead(split.Day, split.Times))
            .OfType<ParseOutcome<ZonedDateTime>>()
            .ToArray();
        return outcomes.FirstOrDefault(outcome => outcome is not ParseFailure<ZonedDateTime>)
            ?? outcomes.FirstOrDefault()
            ?? NotATime();
    }

    /// <summary>The ways to part the words into a day and a time, with the time last or first.</summary>
    private static IEnumerable<(string Day, LocalTime[] Times)> Splits(string[] words)
    {
        yield return (string.Join(' ', words), [TimeReader.EndOfDay]);
        for (var count = 1; count <= Math.Min(MostWordsInATime, words.Length); count++)
        {
            yield return (string.Join(' ', words[..^count]), TimeReader.Read(string.Join(' ', words[^count..])));
            yield return (string.Join(' ', words[count..]), TimeReader.Read(string.Join(' ', words[..count])));
        }
    }

    private ParseOutcome<ZonedDateTime>? TryRead(string day, LocalTime[] times)
    {
        if (times.Length == 0)
        {
            return null;
        }

        var outcome = new DayReader(now.Date).TryRead(day is "" ? "today" : day);
        if (outcome is ParseFailure<LocalDate> failure)
        {
            return new ParseFailure<ZonedDateTime>(failure.Errors);
        }

        LocalDate[] dates = outcome switch
        {
            ParseSuccess<LocalDate> success => [success.Value],
            ParseAmbiguity<LocalDate> ambiguity => [.. ambiguity.Alternatives.Select(alternative => alternative.Result.Value)],
            _ => [],
        };
        if (dates.Length == 0)
        {
            return null;
        }

        return Choose([.. dates.SelectMany(date => times.Select(time => At(NextOccurrence(day, date + time))))]);
    }

    /// <summary>A time alone, or with a weekday, means the next time that it comes round.</summary>
    private LocalDateTime NextOccurrence(string day, LocalDateTime local)
    {
        if (local > now.LocalDateTime)
        {
            return local;
        }

        if (day is "")
        {
            return local.PlusDays(1);
        }

        if (CalendarNames.Weekday(day) is null)
        {
            return local;
        }

        return local.PlusWeeks(1);
    }

    /// <summary>Days keep the time on the wall across a clock change; hours are hours that pass.</summary>
    private ParseSuccess<ZonedDateTime> After(Period period)
    {
        var local = now.LocalDateTime.PlusMonths(period.Months).PlusDays(period.Days);
        var day = period.HasDateComponent ? At(local) : new(now, []);
        return day with { Value = day.Value + Duration.FromMinutes(period.Minutes) };
    }

    private ParseSuccess<ZonedDateTime> At(LocalDateTime local)
    {
        var mapping = now.Zone.MapLocal(local);
        var moment = LaterOfTwo(mapping);
        return new(moment, mapping.Count switch
        {
            0 => [$"The clocks skip {DateText.Write(local)} in {now.Zone.Id}, so I took {DateText.Write(moment.TimeOfDay)}."],
            1 => [],
            _ => [$"The clocks go back in {now.Zone.Id}, so {DateText.Write(local)} comes twice. I took the second."],
        });
    }

    private ParseOutcome<ZonedDateTime> Choose(ParseSuccess<ZonedDateTime>[] moments)
    {
        ParseSuccess<ZonedDateTime>[] ahead = [.. moments.Where(moment => moment.Value.ToInstant() > now.ToInstant())];
        if (ahead is [])
        {
            var latest = moments.Select(moment => moment.Value).MaxBy(moment => moment.ToInstant());
            return Refuse($"{Label(latest)} has passed: it is now {Label(now)} in {now.Zone.Id}. Give a later time.");
        }

        var otherHasPassed = ahead.Length < moments.Length;
        return DateOutcomes.OneOrAsk(text, ahead.Select(moment => ToAlternative(moment, otherHasPassed)));
    }

    private ParseAlternative<ZonedDateTime> ToAlternative(ParseSuccess<ZonedDateTime> reading, bool otherHasPassed)
    {
        var moment = reading.Value;
        List<string> warnings = [.. reading.Warnings];
        if (otherHasPassed)
        {
            warnings.Add($"I took \"{text}\" as {Label(moment)}, since its other reading has passed.");
        }

        if (moment.Date > now.Date.PlusYears(1))
        {
            warnings.Add($"{Label(moment)} is more than a year away.");
        }

        return new(InstantPattern.General.Format(moment.ToInstant()), Label(moment), new(moment.WithZone(home), warnings));
    }

    private static string Label(ZonedDateTime moment) => DateText.Write(moment.LocalDateTime);

    private ParseFailure<ZonedDateTime> NotATime() =>
        Refuse($"\"{text}\" is not a time that I can read. Write it like Friday 5pm, in 3 days, 15 Jan or 2027-01-15 17:00.");

    private static ParseFailure<ZonedDateTime> Refuse(string why) => new([why]);

    // What stands between the parts: small words, punctuation, and the seams of 2027-01-15T17:00-05:00.
    [GeneratedRegex("""
        [,@()] | \ [-–]\  | \b(at|by|on|due|until|till)\b | [.!]$
        | (?<=[0-9])T(?=[0-9]) | (?<=:[0-9]{2})(?=Z$|\+) | (?<=T[0-9:]{5,8})(?=-)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Separators();
}
