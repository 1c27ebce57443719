using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Scheduling;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using TopicBot.Parsing.Topics;

namespace TopicBot.Calendar.Plans;

/// <summary>One reading of a plan's five fields, which gathers every mistake so that all can be mended at once.</summary>
internal sealed partial class PlanDraft(Menu menu, DayReader days)
{
    private const int MaxPerClass = 1000;
    private const int MaxHolidays = 366;

    private readonly ParseDiagnostics notes = new();

    /// <summary>The field that the first error is about.</summary>
    public PlanField? FirstBadField { get; private set; }

    public ParseOutcome<SchedulePlan> Read(PlanText text)
    {
        var term = Term(text.Dates);
        var first = term?.First ?? days.Today;
        var plan = new SchedulePlan(first, [first.DayOfWeek]) { LastClass = term?.Last };
        plan = Take(PlanField.Meets, MeetsReader.Read(text.Meets, plan))?.Value ?? plan;

        // The other dates take their year from the term, not from today.
        var inTerm = days with { Earliest = first.PlusMonths(-1) };
        plan = plan with { PerClass = PerClass(text.PerClass), Holidays = Holidays(text.Holidays, inTerm, plan) };
        plan = plan with { FixedDates = FixedDates(text.FixedDates, inTerm, plan) };
        Review(plan);
        return notes.Result(plan);
    }

    private DayRange? Term(string text)
    {
        var term = Take(PlanField.Dates, string.IsNullOrWhiteSpace(text)
            ? new ParseFailure<DayRange>(["Give its date, like 12 Jan, or the first and the last, like 12 Jan to 30 Apr."])
            : new RangeReader(days).Read(text))?.Value;
        if (term is { Last: { } last } && last > term.First.PlusYears(ClassDays.MaxYears))
        {
            FirstBadField ??= PlanField.Dates;
            notes.Fail("Last class", $"{DateText.Write(last)} is over {ClassDays.MaxYears} years on. Check the year.");
        }

        return term;
    }

    private int PerClass(string text)
    {
        var typed = TypedText.Tidy(text);
        var digits = typed is "" ? "1" : LeadingNumber().Match(typed).Groups[1].Value;
        if (!int.TryParse(digits, CultureInfo.InvariantCulture, out var number) || number is < 1 or > MaxPerClass)
        {
            Fail(PlanField.PerClass, $"\"{typed}\" is not a whole number from 1 to {MaxPerClass}.");
        }

        return number;
    }

    private LocalDate[] Holidays(string text, DayReader inTerm, SchedulePlan plan)
    {
        SortedSet<LocalDate> holidays = [];
        foreach (var entry in Entries(BetweenHolidays().Split(Labels().Replace(text, ""))))
        {
            if (Take(PlanField.Holidays, DateText.Read(entry, new RangeReader(inTerm).Read))?.Value.Days is not { } run)
            {
                continue;
            }

            holidays.UnionWith(run.Take(MaxHolidays + 1));
            if (holidays.Count > MaxHolidays)
            {
                Fail(PlanField.Holidays, $"with \"{entry}\" there are more than {MaxHolidays} days. Check the years.");
                break;
            }

            if (!run.Any(plan.MeetsOn))
            {
                Warn(PlanField.Holidays, $"no class falls on \"{entry}\", so it changes nothing.");
            }
        }

        return [.. holidays];
    }

    private Dictionary<string, LocalDate> FixedDates(string text, DayReader inTerm, SchedulePlan plan)
    {
        Dictionary<string, LocalDate> dates = [];
        var finder = new TopicFinder(menu);
        foreach (var line in Entries(text.Split('\n')))
        {
            // Titles have colons; dates have none.
            var joint = line.LastIndexOfAny([':', '=']);
            if (joint <= 0)
            {
                Fail(PlanField.FixedDates, $"write {ParseDiagnostics.Quote(line)} as a topic, a colon and a date, like {Example()}.");
                continue;
            }

            var topic = Find(finder, line[..joint].Trim());
            var date = Take(PlanField.FixedDates, DateText.Read(line[(joint + 1)..], inTerm.Read))?.Value;
            if (topic is not null && date is { } day)
            {
                Fix(dates, topic.Code, day, plan);
            }
        }

        return dates;
    }

    private Topic? Find(TopicFinder finder, string name)
    {
        var topic = finder.Find(name);
        if (topic is null)
        {
            Fail(PlanField.FixedDates, finder.NotFound(name));
        }

        return topic;
    }

    private void Fix(Dictionary<string, LocalDate> dates, string code, LocalDate day, SchedulePlan plan)
    {
        if (!dates.TryAdd(code, day) && dates[code] != day)
        {
            Fail(PlanField.FixedDates, $"{code} is on both {DateText.Write(dates[code])} and {DateText.Write(day)}. Keep one.");
        }
        else if (plan.Holidays.Contains(day))
        {
            Fail(PlanField.FixedDates, $"{code} is on {DateText.Write(day)}, which is a holiday. Change one of the two.");
        }
    }

    private void Review(SchedulePlan plan)
    {
        if (notes.HasErrors)
        {
            return;
        }

        if (plan.Classes().Take(1).ToArray() is not [var start])
        {
            Fail(PlanField.Dates, "no class falls within these dates. Check them, the weekdays and the holidays.");
        }
        else if (start != plan.FirstClass)
        {
            Warn(PlanField.Dates, $"there is none on {DateText.Write(plan.FirstClass)}, so I took {DateText.Write(start)}.");
        }
        else if (start < days.Today)
        {
            Warn(PlanField.Dates, $"{DateText.Write(start)} has passed, and presentations are placed from then on.");
        }
    }

    private static IEnumerable<string> Entries(string[] typed) =>
        typed.Select(TypedText.Tidy).Where(entry => entry is not ("" or "none" or "None"));

    private string Example() => $"{menu.Topics.Select(topic => topic.Code).FirstOrDefault("A1")}: 9 Feb";

    private ParseSuccess<T>? Take<T>(PlanField field, ParseOutcome<T> reading)
    {
        foreach (var objection in reading.Objections())
        {
            Fail(field, objection);
        }

        var understood = reading as ParseSuccess<T>;
        foreach (var warning in understood?.Warnings ?? [])
        {
            Warn(field, warning);
        }

        return understood;
    }

    private void Fail(PlanField field, string error)
    {
        FirstBadField ??= field;
        notes.Fail(Label(field), error);
    }

    private void Warn(PlanField field, string warning) => notes.Warn(Label(field), warning);

    private static string Label(PlanField field) => field switch
    {
        PlanField.Meets => "Weekdays and time",
        PlanField.PerClass => "Presentations a class",
        PlanField.Holidays => "Holidays",
        PlanField.FixedDates => "Fixed dates",
        _ => "First class",
    };

    [GeneratedRegex(@"^([0-9]+)( \p{L}[\p{L} ]*)?$")]
    private static partial Regex LeadingNumber();

    // "Spring break: 15-19 Mar" and "18 Jan (no class)". A name has no digits, so no date is lost with it.
    [GeneratedRegex(@"(?<=^|[\n;,])[^\n;,:0-9]+:|\([^()0-9]*\)")]
    private static partial Regex Labels();

    // Not the commas of "Monday, March 15, 2027".
    [GeneratedRegex(@"[\n;&]|\band\b|(?<!\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6}\.?),(?! ?[0-9]{4}(?![-/.0-9]))",
        RegexOptions.IgnoreCase)]
    private static partial Regex BetweenHolidays();
}
