using System.Text;
using NodaTime;
using TopicBot.Rounds.Queries;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class ScheduleTests
{
    [Theory, OnEveryPlatform]
    public async Task Schedule_ShowsDatesAndRemindsEachPresenterAWeekAndADayBefore(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("time-zone", "Berlin"));
        var ada = await room.Student("Ada", "M1");
        await room.Student("Ben", "L1");

        await room.Teacher.Run("schedule");
        await room.Teacher.Submit(
            ("dates", "30 March"), ("meets", "Tue 14:00-15:30"), ("per-class", "1"), ("holidays", "6 April"));
        var announcement = await room.Announce().Says("@Ada · Tue 30 Mar", "@Ben · Tue 13 Apr");
        await ada.Press("My result", announcement).Says("You present on 2027-03-30T12:00:00Z");

        async Task<int> RemindersAt(Instant moment)
        {
            await room.Wait(moment - room.Clock.GetCurrentInstant());
            return (await room.Notifications(ada)).Count(message => message.Has("you present"));
        }

        Assert.Equal(0, await RemindersAt(Instant.FromUtc(2027, 3, 23, 12, 59)));
        Assert.Equal(1, await RemindersAt(Instant.FromUtc(2027, 3, 23, 13, 0)));
        Assert.Equal(2, await RemindersAt(Instant.FromUtc(2027, 3, 29, 12, 0)));
        Assert.Equal(2, await RemindersAt(Instant.FromUtc(2027, 4, 20, 0, 0)));
        var calendar = Assert.Single((await room.Teacher.Run("export", ("format", "ics"))).Files);
        Assert.Contains("Working memory", Encoding.UTF8.GetString(calendar.Content), StringComparison.Ordinal);
    }

    [Theory, OnEveryPlatform]
    public async Task Repair_KeepsTheDatesOfThoseWhoStay(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M2");
        await room.Student("Ben", "M3");
        await room.Student("Cleo", "L1");
        await room.Announce();
        await room.Teacher.Run("schedule");
        await room.Teacher.Submit(("dates", "6 April"), ("per-class", "1"));

        await room.Teacher.Run("roster", ("remove", ada));
        await room.Student("Dev", "M1");
        await room.Student("Eve", "L3");
        await room.Teacher.Run("solve");
        await room.Teacher.Press("Apply the repair");

        await room.Announcement().Says("@Dev · Tue 6 Apr", "@Ben · Tue 13 Apr", "@Cleo · Tue 20 Apr", "@Eve · Tue 27 Apr");
    }

    [Theory, OnEveryPlatform]
    public async Task Schedule_WithTooFewClasses_IsRefusedBeforeAnythingIsAnnounced(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        await room.Student("Ben", "M2");
        await room.Teacher.Run("schedule");
        await room.Teacher.Submit(("dates", "6 April to 8 April"), ("meets", "Tuesday"), ("per-class", "1"));

        var preview = await room.Teacher.Run("solve", ("announce", true)).Says("The schedule does not work");

        Assert.False(preview.Offers("Announce"));
        Assert.Single(await room.Posts());
    }
}
