using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using NodaTime;
using TopicBot.Chat.Dispatching;
using TopicBot.Chat.Handling;
using TopicBot.Rounds.Queries;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class RoundTests
{
    [Theory, OnEveryPlatform]
    public async Task Round_FromOneFormToTheAnnouncement_GivesTheBestAssignment(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (teacher, ada) = (room.Teacher, await room.Join("Ada"));

        await teacher.Run("new");
        await teacher.Submit(
            ("title", "Seminar"),
            ("topics", "Memory:\n- Working memory\n- False memories\nLearning:\n- Spaced practice\n- Feedback"),
            ("deadline", new TypedMoment("Friday 5pm", Instant.FromUtc(2027, 3, 26, 17, 0)))).Says("4 topics in 2 themes");
        Assert.Empty(await room.Posts());
        await teacher.Press("Post the menu");
        var menu = Assert.Single(await room.Posts()).Says("Memory", "Spaced practice", "2027-03-26T17:00:00Z");

        var lot = await ada.Press("How ties are decided", menu);
        await ada.Press("Rank topics", menu).Says("Pick at least 4", "more likely to get a topic that you did not pick");
        await ada.Pick("Feedback").Says("1st Feedback", "Saved.");
        await ada.Pick("Working memory").Says("1st Feedback\n2nd Working memory");
        await ada.Press("Done").Omits("Your topic");
        var ben = await room.Student("Ben", "Feedback");
        await room.Wait(Duration.FromMinutes(1));
        await room.Post("2 students have ranked");
        await teacher.Run("status").Says("Feedback: on 2 lists, first on 2");

        await ada.Run("rank", ("topics", "Feedback, Working memory, False memories, Spaced practice"));
        await ben.Run("rank", ("topics", "Working memory, Feedback"));
        await teacher.Run("solve").Says("Feedback: Ada (1st choice)", "Working memory: Ben (1st choice)");
        await ada.Run("mine").Omits("Your topic", "no topic");
        await teacher.Press("Announce");

        var announcement = await room.Announcement()
            .Says("Feedback: @Ada", "Working memory: @Ben", "No better assignment exists");
        Assert.Equal([ada.User.Id, ben.User.Id], announcement.Pinged.Order(StringComparer.Ordinal));
        await ada.Press("My result", announcement).Says("Your topic is Feedback. It was your 1st choice.");
        var seed = Regex.Match(announcement.Text, @"seed (\w+)").Groups[1].Value;
        lot.Says(Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(seed))));
        Assert.Equal(2, (await room.Posts()).Count);
    }

    [Theory, OnEveryPlatform]
    public async Task InstructorsCommands_FromAStudent_AreRefused(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var ada = await room.Join("Ada");
        await room.Teacher.Draft(Scenes.Seminar);
        await ada.Run("list").Says("No menu of topics has been posted");
        await room.Teacher.Run("open");

        foreach (var command in RouteTable.Commands.Where(command => command.Access == RouteAccess.Instructor))
        {
            await ada.Run(command.Name).Says("Only an instructor can");
        }

        await ada.Run("help").Says("/topics rank").Omits("/topics solve");
        await room.Teacher.Run("help").Says("/topics solve");
    }

    [Theory, OnEveryPlatform]
    public async Task New_WithAMistake_NamesItAndKeepsWhatWasTyped(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Teacher.Run("new");

        var form = await room.Teacher.SubmitInVain(
            "not \"two\"", ("title", "Seminar"), ("topics", Scenes.Seminar), ("max-per-theme", "two"));

        Assert.Equal(Scenes.Seminar, form.Fields["topics"]);
        await room.Teacher.Submit(("max-per-theme", "2")).Says("Draft: Seminar", "enough for 4 students");
    }

    [Theory, OnEveryPlatform]
    public async Task Coverage_PickedOnTheDraft_IsMetThoughNobodyWantsIt(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Teacher.Draft(Scenes.Seminar);

        await room.Teacher.Press("What must be covered").Says("Nothing is required");
        await room.Teacher.Pick("Forgetting");
        await room.Teacher.Pick("Transfer");
        await room.Teacher.Pick("Transfer").Omits("Transfer");
        await room.Teacher.Press("Require a theme");
        await room.Teacher.Pick("One topic from Learning").Says("Forgetting\nOne topic from Learning");
        await room.Teacher.Run("open");
        await room.Student("Ada", "M1");
        await room.Student("Ben", "M2");

        await room.Announce().Says("Forgetting: @", "Learning").Omits("Working memory", "False memories");
    }

    [Theory, OnEveryPlatform]
    public async Task Announce_AfterAnotherRankingCameIn_ShowsTheNewPreviewInstead(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        await room.Teacher.Run("solve");
        await room.Student("Ben", "L1");

        await room.Teacher.Press("Announce").Says("Not announced yet", "Spaced practice: Ben");

        Assert.Single(await room.Posts());
    }

    [Theory, OnEveryPlatform]
    public async Task Announce_ByTwoInstructorsAtOnce_AnnouncesOnce(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        Actor[] teachers = [room.Teacher, await room.Join("Dr. Osei", instructor: true)];
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        await Task.WhenAll(teachers.Select(teacher => teacher.Run("solve")));

        var answers = await Task.WhenAll(teachers.Select(teacher => teacher.Press("Announce")));

        Assert.Single(answers, answer => answer.Has("on its way"));
        Assert.Single(answers, answer => answer.Has("announced already"));
        await room.Announcement();
    }

    [Theory, OnEveryPlatform]
    public async Task Commands_WithTwoRoundsInAChannel_MeanTheCurrentOneUnlessTheyNameAnother(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        await room.Wait(Duration.FromHours(1));
        await room.Open("Compilers\nDatabases", ("title", "Projects"));
        var ada = await room.Join("Ada");

        await ada.Run("list").Says("Compilers").Omits("Feedback");
        await ada.Run("list", ("round", "Seminar")).Says("Feedback");
        await ada.Run("list", ("round", "Labs")).Says("No round here is called \"Labs\"", "Try \"Projects\" or \"Seminar\"");
    }

    [Theory, OnEveryPlatform]
    public async Task New_FromAnEarlierRound_StartsWithItsMenuAndSettings(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.SeminarWithRequired, ("objective", "fairest"));
        await room.Student("Ada", "M1");
        await room.Wait(Duration.FromDays(1));

        await room.Teacher.Run("new", ("from", "Seminar"));
        await room.Teacher.Submit(("title", "Autumn"))
            .Says("Draft: Autumn", "6 topics in 2 themes", "Transfer (required)").Omits("class so far");

        await room.Teacher.Run("set").Says("Settings of Autumn", "(fairest)");
    }
}
