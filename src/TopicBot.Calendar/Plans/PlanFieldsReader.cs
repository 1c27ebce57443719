using System.Globalization;
using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Scheduling;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using TopicBot.Parsing.Topics;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Calendar.Plans;

/// <summary>One reading of a plan's five fields, which gathers every mistake so that all can be mended at once.</summary>
internal sealed partial class PlanFieldsReader(Menu menu, DayReader days)
{
    private const int MaxPerClass = 1000;
    private const int MaxHolidays = 366;

    private readonly ParseDiagnostics diagnostics = new();

    /// <summary>The field that the first error is about.</summary>
    public PlanField? FirstBadField { get; private set; }

    /// <summary>For each misspelt topic among the fixed dates, the code of the one that its error suggests.</summary>
    public Dictionary<string, string> NearMisses { get; } = [];

    public ParseOutcome<SchedulePlan> Read(PlanText text)
    {
        var term = ReadTerm(text.Dates);
        var first = term?.First ?? days.Today;
        var plan = new SchedulePlan(first, [first.DayOfWeek]) { LastClass = term?.Last };
        plan = Report(PlanField.Meets, MeetingTimeReader.Read(text.Meets, plan))?.Value ?? plan;

        // The other dates take their year from the term, not from today.
        var inTerm = days with { Earliest = first.PlusMonths(-1) };
        plan = plan with { PerClass = ReadPerClass(text.PerClass) };
        plan = plan with { Holidays = ReadHolidays(text.Holidays, inTerm, plan) };
        plan = plan with { FixedDates = ReadFixedDates(text.FixedDates, inTerm, plan) };
        if (!diagnostics.HasErrors)
        {
            CheckFirstClass(plan);
        }

        return diagnostics.Result(plan);
    }

    private DayRange? ReadTerm(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            Fail(PlanField.Dates, "Give its date, like 12 Jan, or the first and the last, like 12 Jan to 30 Apr.");
            return null;
        }

        var term = Report(PlanField.Dates, new DayRangeReader(days).Read(text))?.Value;
        if (term is { Last: { } last } && last > term.First.PlusYears(ClassDays.MaxYears))
        {
            FirstBadField ??= PlanField.Dates;
            diagnostics.Fail("Last class", $"{DateText.Write(last)} is over {ClassDays.MaxYears} years on. Check the year.");
        }

        return term;
    }

    private int ReadPerClass(string text)
    {
        var typed = TypedText.Tidy(text);
        if (typed is "")
        {
            return 1;
        }

        var digits = LeadingNumber().Match(typed).Groups[1].Value;
        if (!int.TryParse(digits, CultureInfo.InvariantCulture, out var number) || number is < 1 or > MaxPerClass)
        {
            Fail(PlanField.PerClass, $"\"{typed}\" is not a whole number from 1 to {MaxPerClass}.");
        }

        return number;
    }

    private LocalDate[] ReadHolidays(string text, DayReader inTerm, SchedulePlan plan)
    {
        SortedSet<LocalDate> holidays = [];
        var reader = new HolidayReader(inTerm);
        foreach (var entry in HolidayEntries.Split(text))
        {
            if (Report(PlanField.Holidays, DateText.Read(entry, reader.Read))?.Value.Days is not { } run)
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

    private Dictionary<string, LocalDate> ReadFixedDates(string text, DayReader inTerm, SchedulePlan plan)
    {
        Dictionary<string, LocalDate> dates = [];
        var finder = new TopicFinder(menu);
        foreach (var line in Lines(text))
        {
            // Titles have colons; dates have none.
            var colon = line.LastIndexOfAny([':', '=']);
            if (colon <= 0)
            {
                var example = menu.Topics.Select(each => each.Code).FirstOrDefault("A1");
                Fail(PlanField.FixedDates, $"write {Quote(line)} as a topic, a colon and a date, like {example}: 9 Feb.");
                continue;
            }

            var topic = FindTopic(finder, line[..colon].Trim());
            var date = Report(PlanField.FixedDates, DateText.Read(line[(colon + 1)..], inTerm.Read));
            if (topic is not null && date is not null)
            {
                AddFixedDate(dates, topic.Code, date.Value, plan);
            }
        }

        return dates;
    }

    private Topic? FindTopic(TopicFinder finder, string name)
    {
        var topic = finder.Find(name);
        if (topic is null)
        {
            Fail(PlanField.FixedDates, finder.NotFound(name));
            if (finder.Suggested(name) is { } meant)
            {
                NearMisses[name] = meant.Code;
            }
        }

        return topic;
    }

    private void AddFixedDate(Dictionary<string, LocalDate> dates, string code, LocalDate day, SchedulePlan plan)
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

    private void CheckFirstClass(SchedulePlan plan)
    {
        if (!plan.Classes().Any())
        {
            Fail(PlanField.Dates, "no class falls within these dates. Check them, the weekdays and the holidays.");
            return;
        }

        var start = plan.Classes().First();
        if (start != plan.FirstClass)
        {
            Warn(PlanField.Dates, $"there is none on {DateText.Write(plan.FirstClass)}, so I took {DateText.Write(start)}.");
        }
        else if (start < days.Today)
        {
            Warn(PlanField.Dates, $"{DateText.Write(start)} has passed, and presentations are placed from then on.");
        }
    }

    private static IEnumerable<string> Lines(string text) =>
        text.Split('\n').Select(TypedText.Tidy).Where(entry => entry is not ("" or "none" or "None"));

    /// <summary>Passes an outcome's errors and warnings on under the field's label. Null unless it is a success.</summary>
    private ParseSuccess<T>? Report<T>(PlanField field, ParseOutcome<T> outcome)
    {
        foreach (var objection in outcome.Objections())
        {
            Fail(field, objection);
        }

        var success = outcome as ParseSuccess<T>;
        foreach (var warning in success?.Warnings ?? [])
        {
            Warn(field, warning);
        }

        return success;
    }

    private void Fail(PlanField field, string error)
    {
        FirstBadField ??= field;
        diagnostics.Fail(Label(field), error);
    }

    private void Warn(PlanField field, string warning) => diagnostics.Warn(Label(field), warning);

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
}
