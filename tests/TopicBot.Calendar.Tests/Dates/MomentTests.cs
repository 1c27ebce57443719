using NodaTime;
using NodaTime.TimeZones;
using TopicBot.Calendar.Dates;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Calendar.Tests.Dates;

public sealed class MomentTests
{
    private static readonly DateTimeZone Berlin = DateTimeZoneProviders.Tzdb["Europe/Berlin"];

    // A Monday.
    private static readonly ZonedDateTime Now = Berlin.AtStrictly(new(2027, 1, 11, 10, 0));

    [Theory]
    [InlineData("Friday 5pm", "2027-01-15 17:00")]
    [InlineData("by 5 p.m. on Fri.", "2027-01-15 17:00")]
    [InlineData("this Friday at noon", "2027-01-15 12:00")]
    [InlineData("Friday midnight", "2027-01-15 23:59")]
    [InlineData("Friday next week", "2027-01-22 23:59")]
    [InlineData("Monday 9am", "2027-01-18 09:00")]
    [InlineData("this Monday 5pm", "2027-01-11 17:00")]
    [InlineData("tomorrow 17:00", "2027-01-12 17:00")]
    [InlineData("TOMORROW 17.30", "2027-01-12 17:30")]
    [InlineData("tonight", "2027-01-11 23:59")]
    [InlineData("tonight at 8", "2027-01-11 20:00")]
    [InlineData("5pm", "2027-01-11 17:00")]
    [InlineData("9am", "2027-01-12 09:00")]
    [InlineData("17.00", "2027-01-11 17:00")]
    [InlineData("in 3 days", "2027-01-14 10:00")]
    [InlineData("in 3 days at 5pm", "2027-01-14 17:00")]
    [InlineData("in a week", "2027-01-18 10:00")]
    [InlineData("in 1h30m", "2027-01-11 11:30")]
    [InlineData("in 2 days and 3 hours", "2027-01-13 13:00")]
    [InlineData("15 Jan", "2027-01-15 23:59")]
    [InlineData("Jan 15", "2027-01-15 23:59")]
    [InlineData("Friday, January 15th, 2027 at 5:30 PM", "2027-01-15 17:30")]
    [InlineData("the 2nd of May", "2027-05-02 23:59")]
    [InlineData("2027-01-15 17:00", "2027-01-15 17:00")]
    [InlineData("2027-01-15T17:00:00Z", "2027-01-15 18:00")]
    [InlineData("2027-01-15T17:00-05:00", "2027-01-15 23:00")]
    [InlineData("15.01.2027", "2027-01-15 23:59")]
    [InlineData("15.1. 17h", "2027-01-15 17:00")]
    [InlineData("03.04.2027", "2027-04-03 23:59")]
    [InlineData("1/15", "2027-01-15 23:59")]
    [InlineData("15/1/27", "2027-01-15 23:59")]
    [InlineData("Sat 03/04", "2027-04-03 23:59")]
    [InlineData("Friday 5pm EST", "2027-01-15 23:00")]
    [InlineData("Friday 5pm New York time", "2027-01-15 23:00")]
    [InlineData("15 Jan AoE", "2027-01-16 12:59")]
    public void ReadMoment_AsPeopleType_GivesTheTimeInTheCoursesZone(string text, string expected)
    {
        var moment = DateText.ReadMoment(text, Now).IsUnderstood().Value;

        Assert.Equal(expected, $"{moment.LocalDateTime:uuuu-MM-dd HH':'mm}");
        Assert.Equal(Berlin, moment.Zone);
    }

    [Theory]
    [InlineData("03/04", "Sat 3 Apr 2027 23:59", "Thu 4 Mar 2027 23:59")]
    [InlineData("next Friday", "Fri 15 Jan 2027 23:59", "Fri 22 Jan 2027 23:59")]
    [InlineData("Friday at 5", "Fri 15 Jan 2027 17:00", "Fri 15 Jan 2027 05:00")]
    public void ReadMoment_TwoReadings_Asks(string text, string one, string other) =>
        Assert.Equal([one, other], DateText.ReadMoment(text, Now).IsAmbiguous());

    [Theory]
    [InlineData("yesterday", "has passed")]
    [InlineData("today 9am", "has passed")]
    [InlineData("8 Jan", "Fri 8 Jan 2027 23:59 has passed")]
    [InlineData("20 Dec", "Sun 20 Dec 2026 23:59 has passed")]
    [InlineData("in 0 minutes", "has passed")]
    [InlineData("30 Feb", "The calendar has no")]
    [InlineData("Thursday 15 Jan", "not a Thursday")]
    [InlineData("Friday 25:00", "Write it like")]
    [InlineData("Friday 5pm Canada", "Name a city")]
    [InlineData("Friday by Easter", "Write it like")]
    [InlineData("in 999999 weeks", "Write it like")]
    [InlineData("15", "Write it like")]
    [InlineData("soon", "Write it like")]
    [InlineData("", "Write it like")]
    public void ReadMoment_PastOrNonsense_SaysWhy(string text, string expected) =>
        Assert.Contains(expected, DateText.ReadMoment(text, Now).IsRefused());

    [Fact]
    public void ReadMoment_OneReadingHasPassed_TakesTheOtherAndSaysSo() => Assert.Contains(
        "as Thu 1 Jul 2027 23:59", Assert.Single(DateText.ReadMoment("1/7", Now).IsUnderstood().Warnings));

    [Theory]
    [InlineData("in 2 days", 47)]
    [InlineData("Monday 10am", 47)]
    [InlineData("in 48 hours", 48)]
    public void ReadMoment_AcrossAClockChange_DaysKeepTheWallClockAndHoursPass(string text, int hours)
    {
        var before = Berlin.AtStrictly(new(2027, 3, 27, 10, 0));

        Assert.Equal(Duration.FromHours(hours), DateText.ReadMoment(text, before).IsUnderstood().Value - before);
    }

    [Theory]
    [InlineData("2027-03-28 02:30", "2027-03-28T01:30:00Z", "skip")]
    [InlineData("2027-10-31 02:30", "2027-10-31T01:30:00Z", "comes twice")]
    public void ReadMoment_InsideAClockChange_TakesTheLaterAndWarns(string text, string expected, string warning)
    {
        var reading = DateText.ReadMoment(text, Now).IsUnderstood();

        Assert.Equal(expected, reading.Value.ToInstant().ToString());
        Assert.Contains(warning, Assert.Single(reading.Warnings));
    }

    [Fact]
    public void Write_EveryMinuteOfTheDayTheClocksGoBack_ReadsBack()
    {
        var start = Berlin.AtStartOfDay(new(2027, 10, 31));

        Assert.All(Enumerable.Range(0, 25 * 60).Select(start.PlusMinutes), moment =>
            Assert.Equal(moment, DateText.ReadMoment(DateText.Write(moment), Now).IsUnderstood().Value));
    }

    [Fact]
    public void Write_InEveryPlace_ReadsBack() => Assert.All(TzdbDateTimeZoneSource.Default.ZoneLocations!, place =>
    {
        var now = Now.WithZone(DateTimeZoneProviders.Tzdb[place.ZoneId]);
        var moment = now.PlusHours(180 * 24);

        Assert.Equal(moment, DateText.ReadMoment(DateText.Write(moment), now).IsUnderstood().Value);
    });

    [Fact]
    public void ReadMoment_AnyJumbleOfDateWords_IsRefusedOrLiesAhead()
    {
        var random = new Random(1);
        var readings = Enumerable.Range(0, 1000).Select(_ => DateText.ReadMoment(Jumble.Next(random), Now)).ToList();

        Assert.Contains(readings, reading => reading is ParseSuccess<ZonedDateTime>);
        Assert.All(readings.OfType<ParseSuccess<ZonedDateTime>>(), read => Assert.True(read.Value.ToInstant() > Now.ToInstant()));
    }
}
