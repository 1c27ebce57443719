using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Plans;
using TopicBot.Calendar.Scheduling;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Calendar.Tests.Plans;

public sealed class HolidayPhraseTests
{
    private static readonly LocalDate Today = new(2026, 12, 21);

    [Theory]
    [InlineData("spring break March 15-19", "15 16 17 18 19")]
    [InlineData("Spring Break - March 15th to 19th", "15 16 17 18 19")]
    [InlineData("Spring break, March 15-19", "15 16 17 18 19")]
    [InlineData("Spring break (Mar 15–19).", "15 16 17 18 19")]
    [InlineData("15-19 March spring break", "15 16 17 18 19")]
    [InlineData("March break 15-19 March", "15 16 17 18 19")]
    [InlineData("no class from Mon 15 to Fri 19 March", "15 16 17 18 19")]
    [InlineData("between March 15 and 19", "15 16 17 18 19")]
    [InlineData("Osterferien 15. bis 19. März", "15 16 17 18 19")]
    [InlineData("reading week 15-19 Mar", "15 16 17 18 19")]
    [InlineData("week of March 15", "15 16 17 18 19 20 21")]
    [InlineData("the week of March 17th", "15 16 17 18 19 20 21")]
    [InlineData("Spring break: week of 3/15", "15 16 17 18 19 20 21")]
    [InlineData("w/c 15 March", "15 16 17 18 19 20 21")]
    [InlineData("reading week 15 March", "15 16 17 18 19 20 21")]
    [InlineData("week of March 14", "14 15 16 17 18 19 20")]
    [InlineData("week ending March 19", "15 16 17 18 19")]
    [InlineData("weeks of March 8 and 22", "8 9 10 11 12 13 14 22 23 24 25 26 27 28")]
    [InlineData("Good Friday 26 March, Easter Monday March 29", "26 29")]
    [InlineData("- no class on March 16\n- conference March 23", "16 23")]
    [InlineData("March 16, 18 and 23-24", "16 18 23 24")]
    [InlineData("16 & 18 March", "16 18")]
    public void Read_HolidaysAsASyllabusHasThem_GivesTheirDays(string holidays, string daysOfMarch)
    {
        var days = Read(holidays).IsUnderstood().Value.Holidays;

        Assert.All(days, day => Assert.Equal(3, day.Month));
        Assert.Equal(daysOfMarch, string.Join(' ', days.Select(day => day.Day)));
    }

    [Theory]
    [InlineData("spring break", "cannot tell when \"spring break\" is")]
    [InlineData("Thanksgiving, 16 March", "cannot tell when \"Thanksgiving\" is")]
    [InlineData("first week of April", "Give its days")]
    [InlineData("spring break 19-15 March", "ends before it begins")]
    [InlineData("after March 15", "not a date")]
    [InlineData("March 15 to April", "not a date")]
    [InlineData("two weeks from March 15", "not a date")]
    [InlineData("March 15 onwards", "not a date")]
    public void Read_HolidayWhoseDaysAreUnclear_IsRefused(string holidays, string expected) =>
        Assert.Contains(expected, Read(holidays).IsRefused());

    private static ParseOutcome<SchedulePlan> Read(string holidays) =>
        PlanReader.Read(new("12 Jan", "Mon-Fri", "", holidays, ""), new Menu([new("A1", "Calm technology")], [], []), Today);
}
