using System.Globalization;
using NodaTime;
using TopicBot.Assigning;
using TopicBot.Files.Dates;

namespace TopicBot.Files.Scheduling;

/// <summary>Turns what an instructor typed into a plan, and a plan into text that reads back.</summary>
public static class PlanReader
{
    private const int MaxListLength = 20_000;

    /// <summary>
    /// All dates with slashes are read in one order. Ambiguous only when both orders make a plan, and they differ.
    /// </summary>
    public static Reading<SchedulePlan> Read(PlanText text, Menu menu, LocalDate today)
    {
        if (new[] { text.Dates, text.Meets, text.PerClass }.Any(field => field.Length > DateWords.MaxLength)
            || Math.Max(text.Holidays.Length, text.FixedDates.Length) > MaxListLength)
        {
            return new Unreadable<SchedulePlan>([$"That is too long. The holidays and the fixed dates may each have "
                + $"{MaxListLength} characters, and the other fields {DateWords.MaxLength}."]);
        }

        Reading<SchedulePlan> ReadAs(DateOrder order) =>
            Notes.Attempt(() => new PlanDraft(menu, new DayReader(today) { Order = order }).Read(text));

        return (ReadAs(DateOrder.DayFirst), ReadAs(DateOrder.MonthFirst)) switch
        {
            (Understood<SchedulePlan> one, Understood<SchedulePlan> other) => Either(one, other),
            (Understood<SchedulePlan> only, _) => only,
            (_, Understood<SchedulePlan> only) => only,
            var (one, other) => other.Objections().Count < one.Objections().Count ? other : one,
        };
    }

    public static PlanText Write(SchedulePlan plan) => new(
        Write(plan.FirstClass, plan.LastClass),
        MeetsReader.Write(plan),
        plan.PerClass.ToString(CultureInfo.InvariantCulture),
        string.Join(", ", Runs(plan.Holidays).Select(run => Write(run[0], run.Length > 1 ? run[^1] : null))),
        string.Join('\n', plan.FixedDates.OrderBy(date => date.Value).ThenBy(date => date.Key, StringComparer.Ordinal)
            .Select(date => $"{date.Key}: {DateWords.Write(date.Value)}")));

    private static Reading<SchedulePlan> Either(Understood<SchedulePlan> dayFirst, Understood<SchedulePlan> monthFirst)
    {
        if (Write(dayFirst.Value) == Write(monthFirst.Value))
        {
            return dayFirst;
        }

        return new Ambiguous<SchedulePlan>("A date such as 03/04 could have the day or the month first.",
        [
            new("day-first", "Day first: 03/04 is 3 April", dayFirst),
            new("month-first", "Month first: 03/04 is 4 March", monthFirst),
        ]);
    }

    private static string Write(LocalDate first, LocalDate? last) =>
        last is { } end ? $"{DateWords.Write(first)} to {DateWords.Write(end)}" : DateWords.Write(first);

    // Days in a row are all the same distance from their place in the list.
    private static IEnumerable<LocalDate[]> Runs(IEnumerable<LocalDate> days) => days.Distinct().Order().Index()
        .GroupBy(day => day.Item.PlusDays(-day.Index), day => day.Item)
        .Select(run => run.ToArray());
}
