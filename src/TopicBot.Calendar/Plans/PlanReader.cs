using System.Globalization;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;
using TopicBot.Calendar.Scheduling;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Calendar.Plans;

/// <summary>Turns what an instructor typed into a plan, and a plan into text that reads back.</summary>
public static class PlanReader
{
    private const int MaxListLength = 20_000;

    /// <summary>
    /// All dates with slashes are read in one order. Ambiguous only when both orders make a plan, and they differ.
    /// </summary>
    public static ParseOutcome<SchedulePlan> Read(PlanText text, Menu menu, LocalDate today) =>
        ReadInBestOrder(text, menu, today).Outcome;

    /// <summary>The field that the first error of <see cref="Read"/> is about. The first field if it is about none.</summary>
    public static PlanField FirstBadField(PlanText text, Menu menu, LocalDate today) =>
        ReadInBestOrder(text, menu, today).FirstBadField ?? PlanField.Dates;

    public static PlanText Write(SchedulePlan plan) => new(
        Write(plan.FirstClass, plan.LastClass),
        MeetsReader.Write(plan),
        plan.PerClass.ToString(CultureInfo.InvariantCulture),
        string.Join(", ", Runs(plan.Holidays).Select(run => Write(run[0], run.Length > 1 ? run[^1] : null))),
        string.Join('\n', plan.FixedDates.OrderBy(date => date.Value).ThenBy(date => date.Key, StringComparer.Ordinal)
            .Select(date => $"{date.Key}: {DateText.Write(date.Value)}")));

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
        var draft = new PlanDraft(menu, new DayReader(today) { Order = order });
        var outcome = ParseDiagnostics.Attempt(() => draft.Read(text));
        return new(outcome, draft.FirstBadField);
    }

    private static ParseOutcome<SchedulePlan> Either(ParseSuccess<SchedulePlan> dayFirst, ParseSuccess<SchedulePlan> monthFirst)
    {
        if (Write(dayFirst.Value) == Write(monthFirst.Value))
        {
            return dayFirst;
        }

        return new ParseAmbiguity<SchedulePlan>("A date such as 03/04 could have the day or the month first.",
        [
            new("day-first", "Day first: 03/04 is 3 April", dayFirst),
            new("month-first", "Month first: 03/04 is 4 March", monthFirst),
        ]);
    }

    private static string Write(LocalDate first, LocalDate? last) =>
        last is { } end ? $"{DateText.Write(first)} to {DateText.Write(end)}" : DateText.Write(first);

    // Days in a row are all the same distance from their place in the list.
    private static IEnumerable<LocalDate[]> Runs(IEnumerable<LocalDate> days) => days.Distinct().Order().Index()
        .GroupBy(day => day.Item.PlusDays(-day.Index), day => day.Item)
        .Select(run => run.ToArray());

    private sealed record PlanReading(ParseOutcome<SchedulePlan> Outcome, PlanField? FirstBadField = null);
}
