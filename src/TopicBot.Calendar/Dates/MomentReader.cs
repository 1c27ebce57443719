using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using NodaTime.Text;
using TopicBot.Calendar.Zones;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Dates;

/// <summary>Reads a deadline, in the zone that it names or else in that of <paramref name="now"/>.</summary>
internal sealed partial class MomentReader(string text, ZonedDateTime now)
{
    private const int MostWordsToCorrect = 10;

    private static readonly string[] Vocabulary =
    [
        .. CultureInfo.InvariantCulture.DateTimeFormat.DayNames, .. CultureInfo.InvariantCulture.DateTimeFormat.MonthNames,
        "today", "tonight", "tomorrow", "midnight", "noon", "morning", "afternoon", "evening", "night", "next", "week", "weeks",
        "weekend", "month", "days", "hours", "minutes",
    ];

    public ParseOutcome<ZonedDateTime> Read() => TryRead() ?? Unreadable();

    private ParseOutcome<ZonedDateTime>? TryRead()
    {
        var (stamps, remainder) = ChatTimestamps.Take(text);
        var words = TypedText.Tidy(Separators().Replace(remainder, " ")).Split(' ');
        if (stamps.Length > 0)
        {
            var standAlone = MomentPhraseReader.WithoutSmallWords(string.Join(' ', words)) is "";
            return standAlone ? Choose([.. stamps.Select(stamp => new MomentReading(stamp.InZone(now.Zone)))]) : null;
        }

        // Only words that make no sense otherwise are a place, since towns are called all sorts of things.
        return ReadIn([new(now.Zone)], words)
            ?? ZoneReader.FindAmong(words).Select(named => ReadIn(named.Zones, named.OtherWords)).FirstOrDefault(IsRead);
    }

    private static bool IsRead(ParseOutcome<ZonedDateTime>? outcome) => outcome is not null;

    private ParseOutcome<ZonedDateTime>? ReadIn(NamedZone[] zones, string[] words)
    {
        if (zones.Any(named => named.Zone == now.Zone))
        {
            zones = [new(now.Zone)];
        }

        List<MomentReading> readings = [];
        foreach (var named in zones)
        {
            var outcome = new MomentPhraseReader(text, now.WithZone(named.Zone)).TryRead(words);
            if (outcome is not ParseSuccess<MomentReading[]> read)
            {
                return outcome?.Select(_ => now);
            }

            readings.AddRange(read.Value.Select(reading => zones.Length > 1 ? reading with { Note = named.Label } : reading));
        }

        if (zones.Length > ZoneReader.MostAlternatives)
        {
            return Refuse($"The place in \"{text}\" has several time zones. Name a city instead.");
        }

        return Choose(readings);
    }

    private ParseOutcome<ZonedDateTime> Choose(List<MomentReading> readings)
    {
        var ahead = readings.FindAll(reading => reading.Moment.ToInstant() > now.ToInstant());
        if (ahead is [])
        {
            var latest = readings.MaxBy(reading => reading.Moment.ToInstant())!;
            var there = now.WithZone(latest.Moment.Zone);
            return Refuse(
                $"{latest.Label} has passed: it is now {DateText.Write(there.LocalDateTime)} in {there.Zone.Id}. "
                + (there.Zone.Id == DateTimeZone.Utc.Id ? "Give a later time, or add your city." : "Give a later time."));
        }

        var otherHasPassed = ahead.Count == 1 && readings.Count > 1;
        return ParseOutcomes.OneOrAsk(text, ahead.Select(reading => ToAlternative(reading, otherHasPassed)));
    }

    private ParseAlternative<ZonedDateTime> ToAlternative(MomentReading reading, bool otherHasPassed)
    {
        var moment = reading.Moment;
        List<string> warnings = [.. reading.Warnings];
        if (otherHasPassed)
        {
            warnings.Add($"I took \"{text}\" as {reading.Label}, since its other reading has passed.");
        }

        if (moment.Date > now.Date.PlusYears(1))
        {
            warnings.Add($"{reading.Label} is more than a year away.");
        }

        return new(InstantPattern.General.Format(moment.ToInstant()), reading.Label, new(moment, warnings));
    }

    private ParseFailure<ZonedDateTime> Unreadable()
    {
        var problem = $"\"{text}\" is not a time that I can read.";
        if (Corrections().FirstOrDefault(each => new MomentReader(each, now).TryRead()?.Readings() is [_, ..]) is { } meant)
        {
            return new([$"{problem} Did you mean \"{meant}\"?"]) { Correction = meant };
        }

        return Refuse($"{problem} Write it like Friday 5pm, in 3 days, 15 Jan, 2027-01-15 17:00 or Friday 5pm Berlin.");
    }

    /// <summary>The text with one word put right, for each word that is a slip away from one that could stand there.</summary>
    private IEnumerable<string> Corrections() =>
        from word in Word().Matches(text).Take(MostWordsToCorrect)
        let meant = Spelling.Mistyped(word.Value, Vocabulary) ?? ZoneReader.Mistyped(word.Value)
        where meant is not null
        select text[..word.Index] + meant + text[(word.Index + word.Length)..];

    private static ParseFailure<ZonedDateTime> Refuse(string why) => new([why]);

    // What stands between the parts: punctuation, and the seams of 2027-01-15T17:00:00.000-05:00.
    [GeneratedRegex("""
        [,@()] | \ [-–]\  | [.!]$ | (?<=[a-z]):(?=\ ) | (?<=:[0-9]{2}:[0-9]{2})\.[0-9]+
        | (?<=[0-9])T(?=[0-9]) | (?<=:[0-9]{2})(?=Z$|\+) | (?<=T[0-9:]{5,8})(?=-)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Separators();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();
}
