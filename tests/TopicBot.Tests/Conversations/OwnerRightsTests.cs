using NodaTime;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>Starting a round gives no right that outlasts one's role.</summary>
public sealed class OwnerRightsTests
{
    [Theory, OnEveryPlatform]
    public async Task Buttons_InTheOwnersDirectMessages_WorkOnlyWhileTheyAreAnInstructor(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("deadline", "in 1 hour"));
        await room.Student("Ada", "M1");
        await room.Wait(Duration.FromHours(1));
        var notice = Assert.Single(await room.DirectMessages(room.Teacher));
        await room.Teacher.Press("Solve", notice).Says("Ada (1st choice)");

        await room.Chat.SetInstructorAsync(room.Teacher.User, false);
        await room.Teacher.Press("Solve", notice).Says("Only an instructor can").Omits("Ada");

        await room.Chat.SetInstructorAsync(room.Teacher.User, true);
        await room.Teacher.Press("Status", notice).Says("Too few picks (1)\nAda");
    }

    [Theory, OnEveryPlatform]
    public async Task News_AfterTheOwnerLostTheirRole_GoesOnlyToTheCoInstructors(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("deadline", "in 1 hour"));
        var tutor = await room.Join("Tom");
        await room.Teacher.Run("staff", ("add", tutor));
        await room.Chat.SetInstructorAsync(room.Teacher.User, false);

        await room.Wait(Duration.FromHours(1));

        Assert.Empty(await room.DirectMessages(room.Teacher));
        Assert.Single(await room.DirectMessages(tutor)).Says("has closed");
    }

    [Fact]
    public async Task News_WithNoInstructorLeftToWriteTo_AsksForOneInTheChannel()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        await room.Announce();
        await room.Chat.SetInstructorAsync(room.Teacher.User, false);

        await room.Student("Dev", "M2");

        await room.Post("Seminar needs its instructor").Omits("Dev");
        Assert.Empty(await room.DirectMessages(room.Teacher));
    }
}
