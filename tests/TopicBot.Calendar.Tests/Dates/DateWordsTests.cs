using NodaTime;
using TopicBot.Calendar.Dates;

namespace TopicBot.Calendar.Tests.Dates;

public sealed class DateWordsTests
{
    private static readonly LocalDate Today = new(2026, 12, 21);

    [Theory]
    [InlineData("12 Jan", "Tue 12 Jan 2027")]
    [InlineData("1 Dec", "Tue 1 Dec 2026")]
    [InlineData("Sept 1", "Wed 1 Sep 2027")]
    [InlineData("29 Feb 2028", "Tue 29 Feb 2028")]
    [InlineData("12-Jan-27", "Tue 12 Jan 2027")]
    public void ReadDate_AsPeopleType_GivesADateThatReadsBack(string text, string expected)
    {
        var date = DateText.ReadDate(text, Today).IsUnderstood().Value;

        Assert.Equal(expected, DateText.Write(date));
        Assert.Equal(date, DateText.ReadDate(expected, Today).IsUnderstood().Value);
    }

    [Fact]
    public void ReadDate_PastTheLimit_IsRefused() =>
        Assert.Contains("at most 200 characters", DateText.ReadDate(new string('1', 201), Today).IsRefused());

    [Theory]
    [InlineData("europe/berlin", "Europe/Berlin")]
    [InlineData("new york", "America/New_York")]
    [InlineData("São Paulo", "America/Sao_Paulo")]
    [InlineData("Amsterdam", "Europe/Amsterdam")]
    [InlineData("Calcutta", "Asia/Kolkata")]
    [InlineData("India", "Asia/Kolkata")]
    [InlineData("Eastern Time", "America/New_York")]
    [InlineData("EST", "America/New_York")]
    [InlineData("W. Europe Standard Time", "Europe/Berlin")]
    [InlineData("utc", "UTC")]
    [InlineData("GMT+2", "UTC+02")]
    [InlineData("UTC -3:30", "UTC-03:30")]
    public void ReadZone_AnyUsualName_GivesAZoneThatCanBeStoredById(string text, string expected)
    {
        var zone = DateText.ReadZone(text).IsUnderstood().Value;

        Assert.Equal(expected, zone.Id);
        Assert.Equal(zone, DateTimeZoneProviders.Tzdb[zone.Id]);
    }

    [Fact]
    public void ReadZone_SharedAbbreviation_Asks() =>
        Assert.Equal(["America/Chicago", "Asia/Shanghai"], DateText.ReadZone("CST").IsAmbiguous());

    [Theory]
    [InlineData("Berlni", "Did you mean Europe/Berlin?")]
    [InlineData("Canada", "several time zones")]
    [InlineData("UTC+99", "not a time zone")]
    [InlineData("", "not a time zone")]
    public void ReadZone_NoOneZone_SaysWhatToWrite(string text, string expected) =>
        Assert.Contains(expected, DateText.ReadZone(text).IsRefused());

    [Theory]
    [InlineData("48h, 24h, 2h", "48 hours, 24 hours, 2 hours")]
    [InlineData("2h 1d 24h", "24 hours, 2 hours")]
    [InlineData("a week and 1h30m before the deadline", "7 days, 90 minutes")]
    [InlineData("half an hour; 1.5 days", "36 hours, 30 minutes")]
    [InlineData("None", "none")]
    public void ReadDurations_AsPeopleType_GivesAListThatReadsBack(string text, string expected)
    {
        var durations = DateText.ReadDurations(text).IsUnderstood().Value;

        Assert.Equal(expected, DateText.Write(durations));
        Assert.Equal(durations, DateText.ReadDurations(expected).IsUnderstood().Value);
    }

    [Theory]
    [InlineData("48, 24", "Write it like")]
    [InlineData("-2h", "Write it like")]
    [InlineData("1,5h", "Write it like")]
    [InlineData("0h", "between 1 minute and 90 days")]
    [InlineData("999999w999999w999999w", "between 1 minute and 90 days")]
    [InlineData("1h 2h 3h 4h 5h 6h 7h 8h 9h 10h 11h", "at most 10")]
    public void ReadDurations_BadList_SaysWhy(string text, string expected) =>
        Assert.Contains(expected, DateText.ReadDurations(text).IsRefused());
}
