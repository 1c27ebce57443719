using System.Globalization;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Scheduling;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Calendar.Plans;

/// <summary>Turns what an instructor typed into a plan, and a plan into text that reads back.</summary>
public static class PlanReader
{
    private const int MaxListLength = 20_000;

    /// <summary>
    /// All dates with slashes are read in one order. Ambiguous only when both orders make a plan, and they differ.
    /// </summary>
    /// <remarks>With <see cref="PlanText.CanAsk"/>, also when a class may be in the morning or the evening.</remarks>
    public static ParseOutcome<SchedulePlan> Read(PlanText text, Menu menu, LocalDate today)
    {
        var reading = ReadInBestOrder(text, menu, today);
        if (!text.CanAsk)
        {
            return reading.Outcome;
        }

        if (reading.Outcome is ParseFailure<SchedulePlan> failure && reading.NearMisses.Count > 0)
        {
            var mended = Read(text with { FixedDates = Mend(text.FixedDates, reading.NearMisses) }, menu, today);
            return AskWhetherMeant(failure, mended);
        }

        return AskWhichHour(text.Meets, reading.Outcome);
    }

    /// <summary>The field that the first error of <see cref="Read"/> is about. The first field if it is about none.</summary>
    public static PlanField FirstBadField(PlanText text, Menu menu, LocalDate today) =>
        ReadInBestOrder(text, menu, today).FirstBadField ?? PlanField.Dates;

    public static PlanText Write(SchedulePlan plan) => new(
        WriteRange(plan.FirstClass, plan.LastClass),
        MeetingTimeReader.Write(plan),
        plan.PerClass.ToString(CultureInfo.InvariantCulture),
        WriteHolidays(plan.Holidays),
        WriteFixedDates(plan.FixedDates));

    private static PlanReading ReadInBestOrder(PlanText text, Menu menu, LocalDate today)
    {
        if (IsTooLong(text))
        {
            var problem = $"That is too long. The holidays and the fixed dates may each have {MaxListLength} characters, "
                + $"and the other fields {DateText.MaxLength}.";
            return new(ParseOutcomes.Refuse<SchedulePlan>(problem));
        }

        var dayFirst = ReadInOrder(text, menu, today, DateOrder.DayFirst);
        var monthFirst = ReadInOrder(text, menu, today, DateOrder.MonthFirst);
        if (dayFirst.Outcome is ParseSuccess<SchedulePlan> one && monthFirst.Outcome is ParseSuccess<SchedulePlan> other)
        {
            return new(Either(one, other));
        }

        var monthFirstFitsBetter = monthFirst.Outcome.Objections().Count < dayFirst.Outcome.Objections().Count;
        return monthFirstFitsBetter ? monthFirst : dayFirst;
    }

    private static bool IsTooLong(PlanText text) =>
        new[] { text.Dates, text.Meets, text.PerClass }.Any(field => field.Length > DateText.MaxLength)
        || Math.Max(text.Holidays.Length, text.FixedDates.Length) > MaxListLength;

    private static PlanReading ReadInOrder(PlanText text, Menu menu, LocalDate today, DateOrder order)
    {
        var reader = new PlanFieldsReader(menu, new DayReader(today) { Order = order });
        var outcome = ParseDiagnostics.Attempt(() => reader.Read(text));
        return new(outcome, reader.FirstBadField) { NearMisses = reader.NearMisses };
    }

    private static string Mend(string fixedDates, Dictionary<string, string> nearMisses)
    {
        string MendLine(string line)
        {
            var colon = Math.Max(0, line.LastIndexOfAny([':', '=']));
            return nearMisses.TryGetValue(line[..colon].Trim(), out var code) ? code + line[colon..] : line;
        }

        return string.Join('\n', fixedDates.Split('\n').Select(TypedText.Tidy).Select(MendLine));
    }

    private static ParseOutcome<SchedulePlan> AskWhetherMeant(
        ParseFailure<SchedulePlan> failure, ParseOutcome<SchedulePlan> mended)
    {
        var question = string.Join(' ', failure.Errors);
        return mended switch
        {
            ParseSuccess<SchedulePlan> plan => new ParseAmbiguity<SchedulePlan>(question, [new("yes", "Yes", plan)]),
            ParseAmbiguity<SchedulePlan> plans => plans with { Why = $"{question} If so: {plans.Why}" },
            _ => failure,
        };
    }

    private static ParseOutcome<SchedulePlan> AskWhichHour(string meets, ParseOutcome<SchedulePlan> outcome)
    {
        if (outcome is ParseAmbiguity<SchedulePlan> orders)
        {
            var candidates = orders.Alternatives.Select(order =>
                new ParseCandidate<SchedulePlan>(order.Name, order.Label, () => AskWhichHour(meets, order.Result)));
            return ParseOutcomes.Offer(orders.Why, [.. candidates]);
        }

        if (outcome is not ParseSuccess<SchedulePlan> evening
            || MeetingTimeReader.InTheMorning(meets, evening.Value) is not { } plan)
        {
            return outcome;
        }

        ParseSuccess<SchedulePlan>[] readings = [evening with { Value = plan }, evening];
        var alternatives = readings.Select(reading =>
            new ParseAlternative<SchedulePlan>($"{reading.Value.Time?.Hour}h", MeetingTimeReader.Write(reading.Value), reading));
        return ParseOutcomes.OneOrAsk(TypedText.Tidy(meets), alternatives);
    }

    private static ParseOutcome<SchedulePlan> Either(ParseSuccess<SchedulePlan> dayFirst, ParseSuccess<SchedulePlan> monthFirst)
    {
        if (HaveSameDates(dayFirst.Value, monthFirst.Value))
        {
            return dayFirst;
        }

        return new ParseAmbiguity<SchedulePlan>("A date such as 03/04 could have the day or the month first.",
        [
            new("day-first", "Day first: 03/04 is 3 April", dayFirst),
            new("month-first", "Month first: 03/04 is 4 March", monthFirst),
        ]);
    }

    private static bool HaveSameDates(SchedulePlan one, SchedulePlan other) =>
        one.FirstClass == other.FirstClass
        && one.LastClass == other.LastClass
        && one.Holidays.SequenceEqual(other.Holidays)
        && one.FixedDates.ToHashSet().SetEquals(other.FixedDates);

    private static string WriteRange(LocalDate first, LocalDate? last)
    {
        if (last is { } end)
        {
            return $"{DateText.Write(first)} to {DateText.Write(end)}";
        }

        return DateText.Write(first);
    }

    private static string WriteHolidays(IEnumerable<LocalDate> holidays)
    {
        List<DayRange> runs = [];
        foreach (var day in holidays.Distinct().Order())
        {
            if (runs.Count > 0 && runs[^1].Days.End.PlusDays(1) == day)
            {
                runs[^1] = runs[^1] with { Last = day };
            }
            else
            {
                runs.Add(new(day));
            }
        }

        return string.Join(", ", runs.Select(run => WriteRange(run.First, run.Last)));
    }

    private static string WriteFixedDates(IReadOnlyDictionary<string, LocalDate> dates)
    {
        var ordered = dates.OrderBy(date => date.Value).ThenBy(date => date.Key, StringComparer.Ordinal);
        return string.Join('\n', ordered.Select(date => $"{date.Key}: {DateText.Write(date.Value)}"));
    }

    private sealed record PlanReading(ParseOutcome<SchedulePlan> Outcome, PlanField? FirstBadField = null)
    {
        public Dictionary<string, string> NearMisses { get; init; } = [];
    }
}
