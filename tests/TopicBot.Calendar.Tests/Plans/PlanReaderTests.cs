using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Plans;
using TopicBot.Calendar.Scheduling;
using TopicBot.Calendar.Tests.Dates;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Calendar.Tests.Plans;

public sealed class PlanReaderTests
{
    private static readonly LocalDate Today = new(2026, 12, 21);
    private static readonly Menu Menu = new([new("A1", "Calm technology"), new("B1", "Memory: a history")], [], []);
    private static readonly PlanText Term = new("12 Jan", "", "", "", "");

    [Fact]
    public void Read_OnlyTheFirstClass_MeetsWeeklyOnItsDayForOnePresentation() =>
        Assert.Equal(new("Tue 12 Jan 2027", "Tue", "1", "", ""), Echo(Term));

    [Theory]
    [InlineData("12 Jan to 30 Apr")]
    [InlineData("from Tuesday, January 12 until April 30th")]
    [InlineData("12 Jan-30 Apr")]
    [InlineData("12 Jan, 30 Apr 2027")]
    [InlineData("2027-01-12 - 2027-04-30")]
    [InlineData("2027-01-12..2027-04-30")]
    [InlineData("12.1.–30.4.")]
    [InlineData("1/12-4/30")]
    [InlineData("12/1 to 30/4")]
    public void Read_FirstAndLastClass_GivesBoth(string dates) =>
        Assert.Equal("Tue 12 Jan 2027 to Fri 30 Apr 2027", Echo(Term with { Dates = dates }).Dates);

    [Theory]
    [InlineData("7 Sep to 14 Dec", "Tue 7 Sep 2027 to Tue 14 Dec 2027")]
    [InlineData("7 Sep to 1 Feb", "Tue 7 Sep 2027 to Tue 1 Feb 2028")]
    [InlineData("11 Jan to 25 Apr 2028", "Tue 11 Jan 2028 to Tue 25 Apr 2028")]
    public void Read_MissingYear_FollowsFromTheOtherEnd(string dates, string expected) =>
        Assert.Equal(expected, Echo(Term with { Dates = dates }).Dates);

    [Theory]
    [InlineData("Tue Thu 14:00", "Tue, Thu 14:00–15:30")]
    [InlineData("Tuesdays and Thursdays at 2pm", "Tue, Thu 14:00–15:30")]
    [InlineData("Thu/Tue, 2-3:15pm", "Tue, Thu 14:00–15:15")]
    [InlineData("TTh 11-1", "Tue, Thu 11:00–13:00")]
    [InlineData("TR 6:30-9:00", "Tue, Thu 18:30–21:00")]
    [InlineData("MWF 7-7:50am", "Mon, Wed, Fri 07:00–07:50")]
    [InlineData("Mon-Wed-Fri 10.15", "Mon, Wed, Fri 10:15–11:45")]
    [InlineData("Mon to Wed from 9 to noon", "Mon, Tue, Wed 09:00–12:00")]
    [InlineData("every weekday", "Mon, Tue, Wed, Thu, Fri")]
    [InlineData("Di. 14h", null)]
    [InlineData("23:00 for 2 hours", "Tue 23:00 for 2 hours")]
    [InlineData("Tue 14:00, Thu 10:00", null)]
    [InlineData("Tue 15:00-14:00", null)]
    public void Read_WeekdaysAndTime_AreUnderstoodOrRefusedByField(string meets, string? expected)
    {
        var text = Term with { Meets = meets };
        if (expected is null)
        {
            Assert.StartsWith("Weekdays and time: ", Read(text).IsRefused());
        }
        else
        {
            Assert.Equal(expected, Echo(text).Meets);
        }
    }

    [Theory]
    [InlineData("16 Feb, 15-19 Mar")]
    [InlineData("Feb 16; March 15–19, 2027")]
    [InlineData("Tuesday, February 16, 2027, Mar 15 through Mar 19")]
    [InlineData("Reading day: 16 Feb\r\n15.-19.3. (spring break)")]
    [InlineData("2/16 and 3/15-3/19")]
    [InlineData("2027-02-16,2027-03-15 to 2027-03-17, 17-19 March")]
    public void Read_HolidaysWithRanges_GivesEveryDay(string holidays) =>
        Assert.Equal("Tue 16 Feb 2027, Mon 15 Mar 2027 to Fri 19 Mar 2027", Echo(Term with { Holidays = holidays }).Holidays);

    [Fact]
    public void Read_HolidayWithNoYear_FallsInTheTermAndNotNearToday() => Assert.Equal(
        "Thu 23 Dec 2027 to Tue 4 Jan 2028", Echo(Term with { Dates = "7 Sep", Holidays = "23 Dec - 4 Jan" }).Holidays);

    [Fact]
    public void Read_FixedDates_FindsTopicsByCodeOrTitle() => Assert.Equal(
        "B1: Tue 2 Feb 2027\nA1: Tue 9 Feb 2027",
        Echo(Term with { FixedDates = "a1 = 9 Feb\n\nmemory: a history: Feb 2" }).FixedDates);

    [Fact]
    public void Read_DayOrMonthFirst_AsksOnceForTheWholePlan()
    {
        var reading = Assert.IsType<ParseAmbiguity<SchedulePlan>>(Read(Term with { Dates = "02/03", Holidays = "04/05" }));

        Assert.Equal(
            [("Tue 2 Mar 2027", "Tue 4 May 2027"), ("Wed 3 Feb 2027", "Mon 5 Apr 2027")],
            reading.Alternatives.Select(one => PlanReader.Write(one.Result.Value)).Select(text => (text.Dates, text.Holidays)));
    }

    [Fact]
    public void Read_OneDateSettlesTheOrder_AsksNothing() =>
        Assert.Equal("Tue 2 Mar 2027", Echo(Term with { Dates = "1/19", Holidays = "3/2" }).Holidays);

    [Fact]
    public void Read_SeveralMistakes_NamesEachFieldAtOnce()
    {
        var errors = Read(new("12 Jan", "Tue", "0", "19-15 Mar, 30 Feb, 16 Feb", "Calm tecnology: 9 Feb\nB1: 16 Feb\nA1"))
            .IsRefused();

        Assert.Collection(errors.Split('\n'),
            error => Assert.StartsWith("Presentations a class: \"0\"", error),
            error => Assert.StartsWith("Holidays: \"19-15 Mar\" ends before it begins", error),
            error => Assert.StartsWith("Holidays: The calendar has no \"30 Feb\"", error),
            error => Assert.Contains("Did you mean \"Calm technology\"", error),
            error => Assert.Contains("B1 is on Tue 16 Feb 2027, which is a holiday", error),
            error => Assert.StartsWith("Fixed dates: write \"A1\" as", error));
    }

    [Theory]
    [InlineData("", "", "", "First class: Give its date")]
    [InlineData("30 Apr to 12 Apr", "", "", "ends before it begins")]
    [InlineData("12 Jan 2027 to 30 Apr 2072", "", "", "Check the year")]
    [InlineData("12 Jan to 19 Jan", "12-19 Jan", "", "no class falls within these dates")]
    [InlineData("12 Jan", "1 Feb 2027 to 5 Feb 2072", "", "more than 366 days")]
    [InlineData("12 Jan", "", "A1: 2 Feb\nA1: 9 Feb", "Keep one")]
    public void Read_PlanThatCannotBeMeant_SaysWhy(string dates, string holidays, string fixedDates, string expected) =>
        Assert.Contains(expected, Read(new(dates, "", "", holidays, fixedDates)).IsRefused());

    [Theory]
    [InlineData("11 Jan", "Tue", "", "so I took Tue 12 Jan 2027")]
    [InlineData("1 Dec", "Tue", "", "has passed")]
    [InlineData("12 Jan", "Tue 7:30", "", "start at 19:30")]
    [InlineData("12 Jan", "Tue", "15 Feb", "no class falls on \"15 Feb\"")]
    public void Read_LikelySlip_Warns(string dates, string meets, string holidays, string expected) =>
        Assert.Contains(expected, Assert.Single(Read(new(dates, meets, "", holidays, "")).IsUnderstood().Warnings));

    [Fact]
    public void Write_AnyPlan_ReadsBack()
    {
        var random = new Random(1);
        for (var round = 0; round < 200; round++)
        {
            var first = Today.PlusDays(random.Next(-500, 500));
            var plan = new SchedulePlan(first, [.. new[] { first.DayOfWeek, (IsoDayOfWeek)random.Next(1, 8) }.Distinct().Order()])
            {
                LastClass = round % 2 == 0 ? first.PlusDays(random.Next(500)) : null,
                Time = LocalTime.FromMinutesSinceMidnight(random.Next(24 * 60)),
                Minutes = random.Next(1, 600),
                PerClass = random.Next(1, 9),
                Holidays = [.. Enumerable.Range(1, 20).Where(_ => random.Next(2) == 0).Select(first.PlusDays)],
                FixedDates = new Dictionary<string, LocalDate> { ["B1"] = first.PlusDays(random.Next(21, 99)) },
            };

            var read = Read(PlanReader.Write(plan)).IsUnderstood().Value;

            Assert.Equal(plan.Weekdays, read.Weekdays);
            Assert.Equal(plan.Holidays, read.Holidays);
            Assert.Equal(plan.FixedDates, read.FixedDates);
            Assert.Equal(plan, read with { Weekdays = plan.Weekdays, Holidays = plan.Holidays, FixedDates = plan.FixedDates });
        }
    }

    [Fact]
    public void Read_AnyJumbleOfDateWords_IsRefusedOrHasAClass()
    {
        var random = new Random(1);
        var plans = Enumerable.Range(0, 500).Select(_ => Jumble.Next(random))
            .SelectMany(text => new[]
            {
                Term with { Dates = text }, Term with { Meets = text }, Term with { Holidays = text },
                Term with { FixedDates = $"A1: {text}" },
            })
            .Select(Read).OfType<ParseSuccess<SchedulePlan>>().ToList();

        Assert.NotEmpty(plans);
        Assert.All(plans, plan => Assert.NotEmpty(plan.Value.Classes()));
    }

    [Theory]
    [InlineData("soon", "never", "", "", "", PlanField.Dates)]
    [InlineData("12 Jan 2027 to 12 Jan 2040", "never", "", "", "", PlanField.Dates)]
    [InlineData("12 Jan", "never", "many", "", "", PlanField.Meets)]
    [InlineData("12 Jan", "", "many", "soon", "", PlanField.PerClass)]
    [InlineData("12 Jan", "", "", "soon", "Z9: 19 Jan", PlanField.Holidays)]
    [InlineData("12 Jan", "", "", "", "Z9: 19 Jan", PlanField.FixedDates)]
    [InlineData("1/26/2027", "", "", "", "Z9: 2/16", PlanField.FixedDates)]
    [InlineData("12 Jan", "", "", "", "", PlanField.Dates)]
    public void FirstBadField_SomeMistakes_IsTheFieldOfTheFirstError(
        string dates, string meets, string perClass, string holidays, string fixedDates, PlanField expected) =>
        Assert.Equal(expected, PlanReader.FirstBadField(new(dates, meets, perClass, holidays, fixedDates), Menu, Today));

    private static ParseOutcome<SchedulePlan> Read(PlanText text) => PlanReader.Read(text, Menu, Today);

    private static PlanText Echo(PlanText text) => PlanReader.Write(Read(text).IsUnderstood().Value);
}
