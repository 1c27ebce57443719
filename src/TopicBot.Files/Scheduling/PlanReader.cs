using System.Globalization;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Files.Dates;

namespace TopicBot.Files.Scheduling;

/// <summary>Turns what an instructor typed into a plan, and a plan into text that reads back.</summary>
public static class PlanReader
{
    private const int MaxListLength = 20_000;

    /// <summary>
    /// All dates with slashes are read in one order. Ambiguous only when both orders make a plan, and they differ.
    /// </summary>
    public static ParseOutcome<SchedulePlan> Read(PlanText text, Menu menu, LocalDate today)
    {
        if (new[] { text.Dates, text.Meets, text.PerClass }.Any(field => field.Length > DateText.MaxLength)
            || Math.Max(text.Holidays.Length, text.FixedDates.Length) > MaxListLength)
        {
            return new ParseFailure<SchedulePlan>([$"That is too long. The holidays and the fixed dates may each have "
                + $"{MaxListLength} characters, and the other fields {DateText.MaxLength}."]);
        }

        ParseOutcome<SchedulePlan> ReadAs(DateOrder order) =>
            ParseDiagnostics.Attempt(() => new PlanDraft(menu, new DayReader(today) { Order = order }).Read(text));

        return (ReadAs(DateOrder.DayFirst), ReadAs(DateOrder.MonthFirst)) switch
        {
            (ParseSuccess<SchedulePlan> one, ParseSuccess<SchedulePlan> other) => Either(one, other),
            (ParseSuccess<SchedulePlan> only, _) => only,
            (_, ParseSuccess<SchedulePlan> only) => only,
            var (one, other) => other.Objections().Count < one.Objections().Count ? other : one,
        };
    }

    public static PlanText Write(SchedulePlan plan) => new(
        Write(plan.FirstClass, plan.LastClass),
        MeetsReader.Write(plan),
        plan.PerClass.ToString(CultureInfo.InvariantCulture),
        string.Join(", ", Runs(plan.Holidays).Select(run => Write(run[0], run.Length > 1 ? run[^1] : null))),
        string.Join('\n', plan.FixedDates.OrderBy(date => date.Value).ThenBy(date => date.Key, StringComparer.Ordinal)
            .Select(date => $"{date.Key}: {DateText.Write(date.Value)}")));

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
}
