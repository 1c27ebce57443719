using NodaTime;
using TopicBot.Calendar.Dates;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Calendar.Tests.Dates;

public sealed class DeadlinePhraseTests
{
    // A Monday.
    private static readonly ZonedDateTime Now = DateTimeZoneProviders.Tzdb["Europe/Berlin"].AtStrictly(new(2027, 1, 11, 10, 0));

    [Theory]
    [InlineData("Friday night", "15 Jan 23:59")]
    [InlineData("tomorrow night at 9", "12 Jan 21:00")]
    [InlineData("Friday night at 11:30", "15 Jan 23:30")]
    [InlineData("Friday night at 1", "16 Jan 01:00")]
    [InlineData("Friday night at 12", "15 Jan 23:59")]
    [InlineData("midnight tonight", "11 Jan 23:59")]
    [InlineData("Friday at 8 in the evening", "15 Jan 20:00")]
    [InlineData("Wednesday morning 9:30", "13 Jan 09:30")]
    [InlineData("this afternoon at 4", "11 Jan 16:00")]
    [InlineData("17 Uhr", "11 Jan 17:00")]
    [InlineData("Freitag, 17.30 Uhr", "15 Jan 17:30")]
    [InlineData("bis morgen um 9 Uhr", "12 Jan 09:00")]
    [InlineData("15. März 2027, 12 Uhr", "15 Mar 12:00")]
    [InlineData("Freitag 24 Uhr", "15 Jan 23:59")]
    [InlineData("vendredi à 17h", "15 Jan 17:00")]
    [InlineData("el 15 de marzo a las 17:00", "15 Mar 17:00")]
    [InlineData("at 18h", "11 Jan 18:00")]
    [InlineData("18h Paris", "11 Jan 18:00")]
    [InlineData("18h30", "11 Jan 18:30")]
    [InlineData("Friday 18h", "15 Jan 18:00")]
    [InlineData("in 18h", "12 Jan 04:00")]
    [InlineData("18 hours", "12 Jan 04:00")]
    [InlineData("2h", "11 Jan 12:00")]
    [InlineData("48h", "13 Jan 10:00")]
    [InlineData("+3 days", "14 Jan 10:00")]
    [InlineData("Friday 09:30", "15 Jan 09:30")]
    [InlineData("Friday 12:30", "15 Jan 12:30")]
    [InlineData("2027-01-15 11:30", "15 Jan 11:30")]
    [InlineData("15.01.2027 10:00", "15 Jan 10:00")]
    [InlineData("15.01.", "15 Jan 23:59")]
    [InlineData("Friday 1700", "15 Jan 17:00")]
    [InlineData("1700 hrs", "11 Jan 17:00")]
    [InlineData("Friday 530pm", "15 Jan 17:30")]
    [InlineData("Friday five pm", "15 Jan 17:00")]
    [InlineData("Friday at half past 5pm", "15 Jan 17:30")]
    [InlineData("12am", "11 Jan 23:59")]
    [InlineData("COB Friday", "15 Jan 17:00")]
    [InlineData("close of business on Friday", "15 Jan 17:00")]
    [InlineData("end of day Friday", "15 Jan 23:59")]
    [InlineData("tomorrow lunchtime", "12 Jan 12:00")]
    [InlineData("no later than Friday 5pm sharp", "15 Jan 17:00")]
    [InlineData("before 5pm on Friday", "15 Jan 17:00")]
    [InlineData("Friday: 5pm my time", "15 Jan 17:00")]
    [InlineData("this coming Friday", "15 Jan 23:59")]
    [InlineData("end of the work week", "15 Jan 23:59")]
    [InlineData("this weekend", "17 Jan 23:59")]
    [InlineData("before the weekend", "15 Jan 23:59")]
    [InlineData("start of next week 9am", "18 Jan 09:00")]
    [InlineData("end of the month", "31 Jan 23:59")]
    [InlineData("end of February", "28 Feb 23:59")]
    [InlineData("mid-March", "15 Mar 23:59")]
    [InlineData("first Monday in February", "1 Feb 23:59")]
    [InlineData("last Friday of the month at noon", "29 Jan 12:00")]
    [InlineData("the 20th", "20 Jan 23:59")]
    [InlineData("the 5th at 5pm", "5 Feb 17:00")]
    [InlineData("Friday the 15th", "15 Jan 23:59")]
    [InlineData("a week from Friday", "22 Jan 23:59")]
    [InlineData("a week on Friday", "22 Jan 23:59")]
    [InlineData("two weeks from tomorrow at 5pm", "26 Jan 17:00")]
    [InlineData("Friday in two weeks", "29 Jan 23:59")]
    [InlineData("in a fortnight", "25 Jan 10:00")]
    [InlineData("in two weeks' time", "25 Jan 10:00")]
    [InlineData("in a couple of days", "13 Jan 10:00")]
    [InlineData("in 5 business days", "18 Jan 23:59")]
    [InlineData("11:59pm ET on Sunday", "18 Jan 05:59")]
    [InlineData("Friday 5pm Ann Arbor time", "15 Jan 23:00")]
    [InlineData("Friday 5pm (Cambridge, MA)", "15 Jan 23:00")]
    [InlineData("Friday 5pm Frankfurt am Main", "15 Jan 17:00")]
    [InlineData("2027-01-15T17:00:00.000Z", "15 Jan 18:00")]
    [InlineData("<t:1800032400:F>", "15 Jan 18:00")]
    [InlineData("<t:1800032400>", "15 Jan 18:00")]
    [InlineData("by <t:1800032400:f> (<t:1800032400:R>)", "15 Jan 18:00")]
    [InlineData("<!date^1800032400^{date_short} at {time}|Jan 15, 2027 at 12:00 PM>", "15 Jan 18:00")]
    [InlineData("Friday, January 15, 2027 6:00\u202FPM", "15 Jan 18:00")]
    public void ReadMoment_OneSensibleReading_AsksNothing(string text, string expected) =>
        Assert.Equal(expected, Short(DateText.ReadMoment(text, Now).IsUnderstood().Value));

    [Theory]
    [InlineData("18h", "11 Jan 18:00", "12 Jan 04:00")]
    [InlineData("11:30", "11 Jan 11:30", "11 Jan 23:30")]
    [InlineData("Friday 9:00", "15 Jan 09:00", "15 Jan 21:00")]
    [InlineData("Friday 12am", "15 Jan 00:00", "15 Jan 23:59")]
    [InlineData("Monday 5pm", "11 Jan 17:00", "18 Jan 17:00")]
    [InlineData("Friday at 12", "15 Jan 12:00", "15 Jan 23:59")]
    [InlineData("first thing Friday", "15 Jan 09:00", "15 Jan 12:00")]
    [InlineData("tomorrow PM", "12 Jan 15:00", "12 Jan 17:00")]
    [InlineData("week of March 15", "15 Mar 23:59", "19 Mar 23:59")]
    [InlineData("15.01", "15 Jan 23:59", "11 Jan 15:01")]
    [InlineData("end of week", "15 Jan 23:59", "17 Jan 23:59")]
    [InlineData("EOW", "15 Jan 23:59", "17 Jan 23:59")]
    [InlineData("by the end of next week, 5pm", "22 Jan 17:00", "24 Jan 17:00")]
    [InlineData("next week", "18 Jan 23:59", "22 Jan 23:59")]
    [InlineData("before Friday", "14 Jan 23:59", "15 Jan 23:59")]
    [InlineData("tomorrow morning", "12 Jan 09:00", "12 Jan 12:00")]
    [InlineData("Friday evening", "15 Jan 18:00", "15 Jan 20:00", "15 Jan 23:59")]
    [InlineData("Friday 5pm Cambridge", "15 Jan 23:00", "15 Jan 18:00")]
    [InlineData("Friday 5pm IST", "15 Jan 12:30", "15 Jan 18:00", "15 Jan 16:00")]
    public void ReadMoment_SeveralReadings_AsksWithOneAnswerEach(string text, params string[] expected)
    {
        var outcome = DateText.ReadMoment(text, Now);

        Assert.Equal(expected.Length, outcome.IsAmbiguous().Distinct().Count());
        Assert.Equal(expected, outcome.Readings().Select(Short));
    }

    [Theory]
    [InlineData("Firday 5pm", "Friday 5pm")]
    [InlineData("tomorow at noon", "tomorrow at noon")]
    [InlineData("Friday 5pm Pittsburg", "Friday 5pm Pittsburgh")]
    [InlineData("before class", null)]
    [InlineData("end of term", null)]
    [InlineData("Friday the 16th", null)]
    [InlineData("Friday morning 5pm", null)]
    [InlineData("an hour before <t:1800032400:F>", null)]
    public void ReadMoment_Unreadable_SuggestsOnlyWhatIsASlipAway(string text, string? meant) =>
        Assert.Equal(meant, Assert.IsType<ParseFailure<ZonedDateTime>>(DateText.ReadMoment(text, Now)).Correction);

    private static string Short(ZonedDateTime moment) => FormattableString.Invariant($"{moment.LocalDateTime:d MMM HH':'mm}");
}
