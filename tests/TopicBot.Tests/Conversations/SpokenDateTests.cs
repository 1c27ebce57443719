using NodaTime;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class SpokenDateTests
{
    /// <summary>From the start of a conversation to Monday 21:00 in New York, when it is Tuesday in UTC.</summary>
    private static readonly Duration UntilEvening = Duration.FromHours(16);

    [Theory]
    [InlineData("tomorrow 5pm", "2027-03-23T21:00:00Z")]
    [InlineData("tonight", "2027-03-23T03:59:00Z")]
    [InlineData("11pm", "2027-03-23T03:00:00Z")]
    [InlineData("Friday", "2027-03-27T03:59:00Z")]
    [InlineData("in 48 hours", "2027-03-25T01:00:00Z")]
    [InlineData("Friday 17:00 UTC", "2027-03-26T17:00:00Z")]
    [InlineData("<t:1806080400:F>", "2027-03-26T17:00:00Z")]
    public async Task Deadline_TypedInTheEveningBeforeTheZone_EndsWhenItWasMeantTo(string deadline, string expected)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Wait(UntilEvening);
        await room.Teacher.Run("new");
        await room.Teacher.Submit(("topics", Scenes.Seminar), ("deadline", deadline));
        await room.Restart(Duration.FromMinutes(30));

        await room.Teacher.Press("Set the time zone");

        await room.Teacher.Submit(("time-zone", "Boston")).Says($"Ranking closes {expected}").Omits("as UTC");
    }

    [Fact]
    public async Task Deadline_PostedBeforeTheZoneIsSet_MovesOnceToTheDayMeant()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Wait(UntilEvening);
        await room.Teacher.Draft(Scenes.Seminar);
        await room.Teacher.Run("open", ("deadline", "tomorrow 5pm")).Says("2027-03-24T17:00:00Z", "as UTC");
        await room.Wait(Duration.FromHours(12));

        await room.Teacher.Run("set", ("time-zone", "New York")).Says("I now read the deadline", "2027-03-23T21:00:00Z");

        await room.Post("Spaced practice").Says("2027-03-23T21:00:00Z");
        await room.Teacher.Run("set", ("time-zone", "Chicago")).Says("2027-03-23T21:00:00Z");
    }

    [Fact]
    public async Task Deadline_ThatHasPassedInTheZoneSetLater_ShutsNobodyOutAndSaysSo()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Wait(UntilEvening);
        await room.Open(Scenes.Seminar, ("deadline", "tonight"));
        await room.Wait(Duration.FromHours(12));

        await room.Teacher.Run("set", ("time-zone", "New York")).Says("\"tonight\" has passed. Set a new one");

        await room.Student("Ada", "M1");
    }

    [Fact]
    public async Task Deadline_SettledByAButtonBeforeTheZone_KeepsThatReadingOnTheDayMeant()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Wait(UntilEvening);
        await room.Teacher.Draft(Scenes.Seminar);
        await room.Teacher.Run("set", ("deadline", "tomorrow 11:30"));
        await room.Teacher.Press("Wed 24 Mar 2027 23:30");

        await room.Teacher.Run("set", ("time-zone", "Georgia"));

        await room.Teacher.Press("Georgia in the US: America/New_York").Says("Ranking closes 2027-03-24T03:30:00Z");
    }

    [Fact]
    public async Task Deadline_WithTwoReadingsOnlyInTheZoneSetLater_IsAskedAboutThen()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Wait(UntilEvening);
        await room.Teacher.Draft(Scenes.Seminar, ("deadline", "Monday 11pm"));

        await room.Teacher.Run("set", ("time-zone", "New York")).Says("\"Monday 11pm\" could be");

        await room.Teacher.Press("Mon 22 Mar 2027 23:00").Says("America/New_York", "Ranking closes 2027-03-23T03:00:00Z");
    }

    [Theory]
    [InlineData("18h", "Mon 22 Mar 2027 18:00", "2027-03-22T17:00:00Z")]
    [InlineData("18h", "Tue 23 Mar 2027 04:00 (in 18 hours)", "2027-03-23T03:00:00Z")]
    [InlineData("11:30", "Mon 22 Mar 2027 11:30", "2027-03-22T10:30:00Z")]
    [InlineData("11:30", "Mon 22 Mar 2027 23:30", "2027-03-22T22:30:00Z")]
    [InlineData("end of week", "Sun 28 Mar 2027 23:59", "2027-03-28T21:59:00Z")]
    [InlineData("Firday night", "Yes", "2027-03-26T22:59:00Z")]
    public async Task Deadline_InDoubt_HasAButtonForEachReading(string deadline, string answer, string expected)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft(Scenes.Seminar, ("time-zone", "München"));

        await room.Teacher.Run("open", ("deadline", deadline)).Says("Nothing has changed");

        await room.Teacher.Press(answer).Says("on its way", $"Ranking closes {expected}");
    }

    [Theory, OnEveryPlatform]
    public async Task Deadline_InGermanOrPasted_IsRead(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);

        await room.Teacher.Draft(Scenes.Seminar, ("time-zone", "Munich"), ("deadline", "17 Uhr")).Says("2027-03-22T16:00:00Z");

        await room.Teacher.Run("set", ("deadline", "<t:1806080400:F>")).Says("2027-03-26T17:00:00Z");
    }

    [Theory, OnEveryPlatform]
    public async Task Zone_OfTwoPlacesInAForm_IsAQuestionWithButtons(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Teacher.Draft(Scenes.Seminar);
        await room.Teacher.Run("set");
        await room.Teacher.Pick("Time zone");

        await room.Teacher.Submit(("time-zone", "Cambridge")).Says("Massachusetts", "England");

        await room.Teacher.Press("Cambridge, England: Europe/London").Says("Time zone: Europe/London");
    }

    [Fact]
    public async Task Zone_NamedInAnUnclearDeadline_BecomesTheCourses()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft(Scenes.Seminar);

        await room.Teacher.Run("set", ("deadline", "Friday 11:30 Kyoto"));

        await room.Teacher.Press("Fri 26 Mar 2027 11:30").Says("2027-03-26T02:30:00Z");
        await room.Teacher.Run("set").Says("Time zone: Asia/Tokyo");
    }

    [Theory]
    [InlineData("spring break April 12-16", "Mon 12 Apr 2027 to Fri 16 Apr 2027")]
    [InlineData("week of April 12", "Mon 12 Apr 2027 to Sun 18 Apr 2027")]
    public async Task Holidays_AsASyllabusHasThem_AreRead(string holidays, string expected)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft(Scenes.Seminar);
        await room.Teacher.Run("schedule");

        await room.Teacher.Submit(("dates", "30 Mar"), ("holidays", holidays)).Says(expected);
    }

    [Fact]
    public async Task ClassTime_ThatCouldBeEarlyOrLate_IsAskedAbout()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Teacher.Draft(Scenes.Seminar);
        await room.Teacher.Run("schedule");

        await room.Teacher.Submit(("dates", "30 Mar"), ("meets", "Tue 7:30")).Says("Tue 19:30–21:00");

        await room.Teacher.Press("Tue 07:30–09:00").Says("saved", "Tue 07:30–09:00");
    }
}
