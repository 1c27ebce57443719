using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Calendar.Dates;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Plans;

/// <summary>Reads one holiday, with or without its name: "15-19 Mar", "spring break March 15-19", "week of March 15".</summary>
internal sealed partial class HolidayReader(DayReader days)
{
    private const int MostWordsInAName = 8;

    private readonly DayRangeReader ranges = new(days);

    public ParseOutcome<DayRange> Read(string entry)
    {
        var whole = ranges.Read(entry);
        if (whole is ParseSuccess<DayRange>)
        {
            return whole;
        }

        if (!entry.Any(char.IsAsciiDigit))
        {
            return ParseOutcomes.Refuse<DayRange>(
                $"I cannot tell when \"{entry}\" is. Give its days, like 15-19 Mar or week of 15 Mar.");
        }

        var outcomes = WithoutName(entry).Select(ranges.Read).ToList();
        if (outcomes.OfType<ParseSuccess<DayRange>>().FirstOrDefault() is { } range)
        {
            return Widen(range, entry);
        }

        // What is wrong with "spring break 19-15 Mar" is not its name.
        return outcomes.Find(outcome => outcome.Objections() is [var first, ..] && !IsUnreadable(first)) ?? whole;
    }

    private static bool IsUnreadable(string objection) => objection.EndsWith(DayReader.HowToWrite, StringComparison.Ordinal);

    /// <summary>The ways to take words off both ends as a name, the fewest first.</summary>
    private static IEnumerable<string> WithoutName(string entry)
    {
        var words = TypedText.Tidy(Punctuation().Replace(entry, " ")).Split(' ');
        var leading = Math.Min(MostWordsInAName, words.TakeWhile(HasNoDigit).Count());
        var trailing = Math.Min(MostWordsInAName, words.Reverse().TakeWhile(HasNoDigit).Count());
        return from before in Enumerable.Range(0, leading + 1)
               from after in Enumerable.Range(0, trailing + 1)
               where CouldBeName(words[..before]) && CouldBeName(words[^after..])
               orderby before + after
               select string.Join(' ', words[before..^after]);
    }

    private static bool HasNoDigit(string word) => !word.Any(char.IsAsciiDigit);

    /// <summary>Not if leaving the words out would change which days are meant, as with "after" or "to April".</summary>
    private static bool CouldBeName(string[] words)
    {
        var text = string.Join(' ', words);
        var parts = text.Split([' ', '-', '–', '—'], StringSplitOptions.RemoveEmptyEntries);
        var areAllDateWords = parts.Length > 0 && parts.All(IsDateWord);
        return !areAllDateWords && !MeaningfulWord().IsMatch(text);
    }

    private static bool IsDateWord(string word) =>
        CalendarNames.Month(word) is not null || CalendarNames.Weekday(word) is not null;

    /// <summary>One day stands for its week where the entry says "week".</summary>
    private static ParseOutcome<DayRange> Widen(ParseSuccess<DayRange> range, string entry)
    {
        var day = range.Value.First;
        var week = Week().Match(entry);
        if (range.Value.Last is not null || !week.Success)
        {
            return range;
        }

        var monday = day.With(DateAdjusters.PreviousOrSame(IsoDayOfWeek.Monday));
        if (week.Groups["ending"].Success)
        {
            return ParseOutcomes.Accept(new DayRange(monday, day));
        }

        // Those who name a week by its Sunday begin it then.
        var first = day.DayOfWeek == IsoDayOfWeek.Sunday ? day : monday;
        var widened = new DayRange(first, first.PlusDays(6));
        if (week.Groups["of"].Success)
        {
            return ParseOutcomes.Accept(widened);
        }

        var warning = $"I took {DateText.Write(day)} to stand for its whole week. For that day alone, leave out \"week\".";
        return new ParseSuccess<DayRange>(widened, [warning]);
    }

    [GeneratedRegex(@"[()\[\]•*]|:(?![0-9]{2})|(?<![0-9])\.$|(?<=\p{L}{4})[–—](?=\p{L})")]
    private static partial Regex Punctuation();

    [GeneratedRegex($"""
        \b( after | before | until | till | to | through | thru | since | onwards? | except | but | not | or | every | each
          | weeks(?!\ of) | fortnight | month | {PeriodReader.NumberWords} )\b
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex MeaningfulWord();

    [GeneratedRegex("""
        \b( weeks?\ (?<of>of|beginning|commencing|starting) | (?<of>w/[cb]|wk\ of) | (?<ending>week\ ending|w/e)
          | week (?!.*(week|w/)) )\b
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Week();
}
