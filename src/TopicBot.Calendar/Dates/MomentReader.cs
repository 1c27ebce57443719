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
        var (words, zones) = ZoneReader.TakeFromEnd(TypedText.Tidy(Joints().Replace(text, " ")).Split(' '));
        DateTimeZone[] meant = zones is [] || zones.Contains(now.Zone) ? [now.Zone] : zones;
        return meant is [var zone]
            ? new MomentReader(text, now.WithZone(zone), now.Zone).Read(words)
            : Refuse($"The time zone in \"{text}\" could be {meant[0].Id} or {meant[1].Id}. Name a city instead.");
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
        var readings = Splits(words).Select(split => Read(split.Day, split.Times)).OfType<ParseOutcome<ZonedDateTime>>().ToArray();
        return readings.FirstOrDefault(reading => reading is not ParseFailure<ZonedDateTime>)
            ?? readings.FirstOrDefault()
            ?? NotATime();
    }

    private static IEnumerable<(string Day, LocalTime[] Times)> Splits(string[] words)
    {
        yield return (string.Join(' ', words), [TimeReader.EndOfDay]);
        for (var count = 1; count <= Math.Min(MostWordsInATime, words.Length); count++)
        {
            yield return (string.Join(' ', words[..^count]), TimeReader.Read(string.Join(' ', words[^count..])));
            yield return (string.Join(' ', words[count..]), TimeReader.Read(string.Join(' ', words[..count])));
        }
    }

    private ParseOutcome<ZonedDateTime>? Read(string day, LocalTime[] times)
    {
        if (times is [])
        {
            return null;
        }

        // A time alone, or with a weekday, means the next time that it comes round.
        var cycle = day is "" ? 1 : CalendarNames.Weekday(day) is null ? 0 : 7;
        return new DayReader(now.Date).TryRead(day is "" ? "today" : day) switch
        {
            ParseSuccess<LocalDate> one => On([one.Value]),
            ParseAmbiguity<LocalDate> several => On(several.Alternatives.Select(one => one.Result.Value)),
            ParseFailure<LocalDate> none => new ParseFailure<ZonedDateTime>(none.Errors),
            _ => null,
        };

        ParseOutcome<ZonedDateTime> On(IEnumerable<LocalDate> dates) => Choose(
        [
            .. from date in dates
               from time in times
               select At(date + time > now.LocalDateTime ? date + time : date.PlusDays(cycle) + time),
        ]);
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

        return Choice.Among(text, ahead.Select(moment => new ParseAlternative<ZonedDateTime>(
            InstantPattern.General.Format(moment.Value.ToInstant()),
            Label(moment.Value),
            new(moment.Value.WithZone(home), [.. moment.Warnings, .. Doubts(moment.Value, ahead.Length < moments.Length)]))));
    }

    private IEnumerable<string> Doubts(ZonedDateTime moment, bool otherHasPassed)
    {
        if (otherHasPassed)
        {
            yield return $"I took \"{text}\" as {Label(moment)}, since its other reading has passed.";
        }

        if (moment.Date > now.Date.PlusYears(1))
        {
            yield return $"{Label(moment)} is more than a year away.";
        }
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
    private static partial Regex Joints();
}
