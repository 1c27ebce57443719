using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Dates;

/// <summary>Finds every moment that some words may mean: a day, a time or both in either order, or a time from now.</summary>
/// <param name="text">All that was typed, of which the words are a part.</param>
/// <param name="now">In the zone that the words are meant in.</param>
internal sealed partial class MomentPhraseReader(string text, ZonedDateTime now)
{
    private const int MostWordsInATime = 4;
    private const int EarliestLikelyHour = 6;
    private const string Before = "before ";

    private readonly bool isOn24HourClock = DateOf24HourClock().IsMatch(text);

    /// <summary>Null when the words have the shape of no moment. Some of the readings may have passed.</summary>
    public ParseOutcome<MomentReading[]>? TryRead(IEnumerable<string> words)
    {
        var phrase = WithoutSmallWords(string.Join(' ', words));

        // A number alone could be a day, an hour or a count of days.
        if (phrase is "" || text.All(char.IsAsciiDigit))
        {
            return null;
        }

        if (PeriodReader.FromNow(phrase) is { } period && !MilitaryTime().IsMatch(phrase))
        {
            return ParseOutcomes.Accept(SpanOrTime(phrase, period));
        }

        // "17.00" has the shape of a date too, so a date that does not exist gives way to any other reading.
        var outcomes = DaysAndTimes(phrase).OfType<ParseOutcome<MomentReading[]>>().ToArray();
        var successes = outcomes.OfType<ParseSuccess<MomentReading[]>>().ToArray();
        if (successes.Length > 1 && DateOrTime().IsMatch(text))
        {
            return ParseOutcomes.Accept<MomentReading[]>([.. successes.SelectMany(success => success.Value)]);
        }

        return successes.FirstOrDefault() ?? outcomes.FirstOrDefault();
    }

    public static string WithoutSmallWords(string words) =>
        TypedText.Tidy(SmallWords().Replace(ForeignDateWords.ToEnglish(words), " "));

    /// <summary>"18h" is six in the evening in much of Europe. With "at" or a zone, it can be nothing else.</summary>
    private MomentReading[] SpanOrTime(string phrase, Period period)
    {
        var span = MomentReading.After(period, now);
        if (!HoursOrTime().IsMatch(phrase) || TimeReader.Read(phrase) is not [{ Hour: >= EarliestLikelyHour } time])
        {
            return [span];
        }

        var onTheClock = MomentReading.At(Occurrences("", now.Date + time)[0], now.Zone);
        if (!HoursOrTime().IsMatch(text.TrimEnd('.')))
        {
            return [onTheClock];
        }

        return [onTheClock, span with { Note = $"in {time.Hour} hours" }];
    }

    /// <summary>The ways to part the words into a day and a time, with the time last or first.</summary>
    private IEnumerable<ParseOutcome<MomentReading[]>?> DaysAndTimes(string phrase)
    {
        var (part, remainder) = PartOfDay.Take(phrase);
        yield return ReadDay(remainder, date => part.Usual.Select(time => date + time));

        var words = remainder.Split(' ').Where(word => word is not "before").ToArray();
        for (var count = 1; count <= Math.Min(MostWordsInATime, words.Length); count++)
        {
            yield return ReadDayAndTime(words[..^count], words[^count..], part);
            yield return ReadDayAndTime(words[count..], words[..count], part);
        }
    }

    private ParseOutcome<MomentReading[]>? ReadDayAndTime(string[] day, string[] time, PartOfDay part)
    {
        var times = DeadlineTimeReader.Read(string.Join(' ', time), isOn24HourClock);
        if (times.Length == 0)
        {
            return null;
        }

        // With no day, the two midnights of "12am" are a minute apart.
        if (day is [] && times.Contains(LocalTime.Midnight) && times.Contains(TimeReader.EndOfDay))
        {
            times = [TimeReader.EndOfDay];
        }

        return ReadDay(string.Join(' ', day), date => part.On(date, times));
    }

    private ParseOutcome<MomentReading[]>? ReadDay(string day, Func<LocalDate, IEnumerable<LocalDateTime>> timesOn)
    {
        var outcome = ReadDates(day);
        if (outcome is not ParseSuccess<LocalDate[]> dates)
        {
            return outcome?.Select(_ => Array.Empty<MomentReading>());
        }

        var moments = dates.Value.SelectMany(timesOn).SelectMany(local => Occurrences(day, local));
        MomentReading[] readings = [.. moments.Select(local => MomentReading.At(local, now.Zone))];
        return readings is [] ? null : ParseOutcomes.Accept(readings);
    }

    private ParseOutcome<LocalDate[]>? ReadDates(string day)
    {
        if (new DeadlineDayReader(now.Date).Read(day) is [_, ..] phrased)
        {
            return ParseOutcomes.Accept(phrased);
        }

        if (day.StartsWith(Before, StringComparison.Ordinal))
        {
            // "Before Friday" may or may not leave Friday itself.
            var limit = day[Before.Length..];
            var isAnEnd = limit.Contains("end ", StringComparison.Ordinal);
            return ReadDates(limit)?.Select(dates => isAnEnd ? dates : [.. dates.Select(date => date.PlusDays(-1)), .. dates]);
        }

        return new DayReader(now.Date).TryRead(day is "" ? "today" : day) switch
        {
            null => null,
            ParseFailure<LocalDate> failure => new ParseFailure<LocalDate[]>(failure.Errors),
            var outcome => ParseOutcomes.Accept(outcome.Readings().ToArray()),
        };
    }

    /// <summary>A time alone, or with a weekday, is the next time that it comes round. Today's weekday may be either.</summary>
    private LocalDateTime[] Occurrences(string day, LocalDateTime local)
    {
        var isAhead = local > now.LocalDateTime;
        if (day is "")
        {
            return [isAhead ? local : local.PlusDays(1)];
        }

        if (CalendarNames.Weekday(day) != now.DayOfWeek)
        {
            return [local];
        }

        return isAhead ? [local, local.PlusWeeks(1)] : [local.PlusWeeks(1)];
    }

    [GeneratedRegex("""
        \b( (no|not)\ later\ than | the\ latest | at | by | on | due | until | till | til | latest | sharp | around | about
          | closes? (?!\ of) | deadline:? | um | bis | zum | den | ^am | le | el | a\ las?
          | please | (my|our|local)\ time | a(?=\ [0-9]|\ noon|\ midnight|\ quarter)
        )(?![a-z]) | (?<=[0-9])-?ish\b
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex SmallWords();

    // 2027-01-15, 15.01.2027, and the form in which a deadline is written back.
    [GeneratedRegex(
        @"[0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9]\.[0-9]{1,2}\.|^[A-Z][a-z]{2} [0-9]{1,2} [A-Z][a-z]{2} [0-9]{4},? [0-9]{2}:[0-9]{2}")]
    private static partial Regex DateOf24HourClock();

    [GeneratedRegex("^[0-9]{1,2} ?[hH]$")]
    private static partial Regex HoursOrTime();

    [GeneratedRegex("^([01][0-9]|2[0-3])[0-5][0-9] ?(hrs|hours)$")]
    private static partial Regex MilitaryTime();

    [GeneratedRegex(@"^[0-9]{1,2}\.[0-9]{2}$")]
    private static partial Regex DateOrTime();
}
