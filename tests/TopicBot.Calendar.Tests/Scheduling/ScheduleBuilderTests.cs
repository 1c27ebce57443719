using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Wording;

namespace TopicBot.Calendar.Tests.Scheduling;

public sealed class ScheduleBuilderTests
{
    private static readonly Menu Menu = new(
        [.. "A1 X B1 A2 Y B2 A3".Split(' ').Select(code => new Topic(code, code) { Theme = code.Length > 1 ? code[..1] : null })],
        [new("A"), new("B")],
        []);

    private static readonly SchedulePlan Tuesdays = new(March(2), [IsoDayOfWeek.Tuesday]);

    [Fact]
    public void Lay_ScatteredThemes_KeepsEachTogetherInMenuOrder() =>
        Assert.Equal("2: A1 A2, 9: B1 X, 16: B2 Y", Days(Lay(Tuesdays with { PerClass = 2 }, "Y X B2 B1 A2 A1")));

    [Fact]
    public void Lay_HolidaysAndTwoWeekdays_SkipsTheHolidays()
    {
        var plan = Tuesdays with { Weekdays = [IsoDayOfWeek.Thursday, IsoDayOfWeek.Tuesday], Holidays = [March(4), March(9)] };

        Assert.Equal("2: A1, 11: A2, 16: A3", Days(Lay(plan, "A1 A2 A3")));
    }

    [Fact]
    public void Lay_FixedDate_TakesASlotAndOthersFlowAround() =>
        Assert.Equal("2: A1, 9: B1, 16: A2", Days(Lay(Tuesdays with { FixedDates = Dates(("B1", 9)) }, "A1 A2 B1")));

    [Fact]
    public void Lay_UnusualFixedDates_StandWithWarnings()
    {
        var outcome = Lay(Tuesdays with { FixedDates = Dates(("A1", 2), ("A2", 2), ("B1", 6), ("Y", 9)) }, "A1 A2 B1 B2");

        Assert.Equal("2: A1 A2, 6: B1, 9: B2", Days(outcome));
        Assert.Collection(ScheduleText.Warnings(Laid(outcome), new([], [], [])),
            warning => Assert.StartsWith("Y has a fixed date but no student", warning),
            warning => Assert.StartsWith("Tue 2 Mar 2027 has 2 presentations", warning),
            warning => Assert.EndsWith("is not one of the regular classes.", warning));
    }

    [Fact]
    public void Lay_TooFewClasses_GivesTheNumbersAndTwoCures() => Assert.Equal(
        "Too few classes: 5 topics need a date, and there is room for 2 in the 2 classes up to Tue 16 Mar 2027. "
        + "To fit them all, allow 3 presentations a class or move the last class to Tue 6 Apr 2027.",
        Refusal(Lay(Tuesdays with { LastClass = March(16), Holidays = [March(9)] }, "A1 A2 A3 B1 B2")));

    [Fact]
    public void Lay_Keep_ShiftsNothingAndFillsFreedThenLaterSlots() => Assert.Equal(
        "2: X, 9: A1, 16: B2, 23: Y", Days(Lay(Tuesdays, "A1 X B2 Y", Dates(("X", 2), ("B1", 9), ("B2", 16)))));

    [Fact]
    public void Lay_KeptTopicIsGivenAFixedDate_MovesOnlyThatOne() => Assert.Equal(
        "9: A2, 23: A1", Days(Lay(Tuesdays with { FixedDates = Dates(("A1", 23)) }, "A1 A2", Dates(("A1", 2), ("A2", 9)))));

    [Fact]
    public void Lay_FreedSlotHasPassed_IsLeftEmpty() => Assert.Equal(
        "9: A2, 16: B1",
        Days(ScheduleBuilder.Lay(Tuesdays, Menu, [new("A2"), new("B1")], OfGroups(Dates(("A1", 2), ("A2", 9))), March(5))));

    [Fact]
    public void Lay_TermIsOver_OffersOnlyALaterLastClass() => Assert.EndsWith(
        "To fit them all, move the last class to Tue 16 Mar 2027.",
        Refusal(ScheduleBuilder.Lay(Tuesdays with { LastClass = March(9) }, Menu, [new("A1")], notBefore: March(10))));

    [Fact]
    public void Lay_TooFewClasses_GivesTheFactsWithoutWords() => Assert.Equal(
        new TooFewClasses(Needed: 5, Free: 2, Classes: 2, March(16), EnoughPerClass: 3, EnoughLastClass: new(2027, 4, 6)),
        Lay(Tuesdays with { LastClass = March(16), Holidays = [March(9)] }, "A1 A2 A3 B1 B2"));

    private static Schedule Laid(ScheduleOutcome outcome) => Assert.IsType<ScheduleLaid>(outcome).Schedule;

    private static string Refusal(ScheduleOutcome outcome) => ScheduleText.Describe(Assert.IsType<TooFewClasses>(outcome));

    private static LocalDate March(int day) => new(2027, 3, day);

    private static Dictionary<string, LocalDate> Dates(params (string Code, int Day)[] dates) =>
        dates.ToDictionary(date => date.Code, date => March(date.Day));

    private static ScheduleOutcome Lay(SchedulePlan plan, string running, Dictionary<string, LocalDate>? keep = null) =>
        ScheduleBuilder.Lay(plan, Menu, [.. running.Split(' ').Select(code => new GroupKey(code))], OfGroups(keep ?? []));

    private static Dictionary<GroupKey, LocalDate> OfGroups(Dictionary<string, LocalDate> dates) =>
        dates.ToDictionary(date => new GroupKey(date.Key), date => date.Value);

    private static string Days(ScheduleOutcome outcome) => string.Join(", ", Laid(outcome).Dates
        .GroupBy(date => date.Value, date => date.Key.Topic)
        .OrderBy(day => day.Key)
        .Select(day => $"{day.Key.Day}: {string.Join(' ', day.Order(StringComparer.Ordinal))}"));
}
