using NodaTime;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class SafetyTests
{
    private static readonly string[] Hostile =
        [
            "@everyone",
            "[a](http://b)",
            "<script>",
            "<!channel>",
            "@here",
            "<http://a|b>",
            "**x** _y_ `z` ~~w~~",
            "<@&1> :smile: &amp;",
        ];

    [Theory, OnEveryPlatform]
    public async Task HostileNames_OfTopicsThemesAndStudents_StayText(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var rows = Hostile.Select((name, index) => $"T{index},{name},{name}").Prepend("code,title,theme");
        var menu = await room.Open(Scenes.File("topics.csv", rows), ("title", "@here <!channel>"));
        List<string> ids = [];

        foreach (var name in Hostile)
        {
            var student = await room.Join(name);
            await student.Press("Rank topics", menu);
            Assert.Empty((await student.Pick(name).Says($"1st {name}")).Links);
            ids.Add(student.User.Id);
        }

        var status = await room.Teacher.Run("status").Says(Hostile);
        var announcement = await room.Announce().Says([.. Hostile.Select(name => $"{name}: @")]);
        Assert.Empty(menu.Says(Hostile).Pinged);
        Assert.Equal(ids.Order(), announcement.Pinged.Order());
        Assert.Empty(new[] { menu, status, announcement }.SelectMany(view => view.Links));
    }

    [Theory, OnEveryPlatform]
    public async Task Names_Of300Emoji_BreakNothing(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var name = string.Concat(Enumerable.Repeat("👩‍🔬🎓", 150));
        var menu = await room.Open(
            Scenes.File("topics.csv", ["code,title,theme", $"A,{name},{name}", $"B,B {name},{name}"]), ("title", name));
        var student = await room.Join(name);

        var ballot = await student.Press("Rank topics", menu);
        await student.Use(ballot.Pickers[0], ballot, ballot.Pickers[0].Choices[0].Value).Says("1st 👩‍🔬🎓");
        await room.Teacher.Run("status").Says("👩‍🔬🎓");

        await student.Press("My result", await room.Announce()).Says("Your topic is 👩‍🔬🎓").Omits("\uFFFD");
    }

    [Theory, OnEveryPlatform]
    public async Task ForgedClick_WithAnUnknownOrRepeatedTopic_RanksNothing(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var ada = await room.Join("Ada");
        var ballot = await ada.Press("Rank topics", await room.Open(Scenes.Seminar));
        var (picker, feedback) = ballot.Choice("Feedback");

        await ada.Use(picker, ballot, "0123456789ab").Says("Pick at least 5").Omits("1st");
        await ada.Use(picker, ballot, feedback);

        await ada.Use(picker, ballot, feedback).Says("1st Feedback", "Pick 4 more").Omits("2nd");
    }

    [Theory, OnEveryPlatform]
    public async Task Click_AfterTheDeadline_RanksNothing(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("deadline", "in 5 minutes"));
        var ada = await room.Student("Ada", "M1");

        room.Clock.Advance(Duration.FromMinutes(5));

        await ada.Pick("Feedback").Says("Ranking is closed", "1st Working memory").Omits("Feedback");
    }

    [Theory, OnEveryPlatform]
    public async Task ForgedClick_FromAnotherServer_ReachesNothing(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ballot = (await room.Student("Ada", "M1")).Screen;
        var preview = await room.Teacher.Run("solve");
        var stranger = await room.Join("Dr. Elsewhere", instructor: true, workspace: 1);
        var (picker, feedback) = ballot.Choice("Feedback");

        await stranger.Use(picker, ballot, feedback).Says("not here").Omits("Seminar");
        await stranger.Press("Announce", preview).Says("not here");
        await stranger.Run("new", ("from", "Seminar")).Omits("Working memory");

        await room.Teacher.Run("status").Says("Open. 1 student has ranked");
        Assert.Empty(await room.Posts(workspace: 1));
    }

    [Theory, OnEveryPlatform]
    public async Task InstructorsButtonsAndForms_InAStudentsHands_AreRefused(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");

        await ada.Press("Announce", await room.Teacher.Run("solve")).Says("Only an instructor can");
        var answer = await room.Chat.SubmitAsync(ada.User, await room.Teacher.Run("edit"), ("topics", "Mine"));

        answer.Says("Only an instructor can");
        Assert.Single(await room.Posts());
    }

    [Theory, OnEveryPlatform]
    public async Task Staff_WhenAddedAndRemoved_GainAndLoseAnInstructorsRights(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var tutor = await room.Join("Tom");

        await room.Teacher.Run("staff", ("add", tutor)).Says("Co-instructors\nTom");
        var status = await tutor.Run("status").Says("Open.");
        await room.Teacher.Run("staff", ("remove", tutor));

        await tutor.Press("Refresh", status).Says("Only an instructor can");
    }

    [Theory, OnEveryPlatform]
    public async Task Links_InTheLinkColumn_AreTheOnlyOnesAndOnlyToTheWeb(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        Upload topics = Scenes.File(
            "topics.csv", ["title,link", "Feedback,https://example.org/a_(b)", "Transfer,javascript:alert(1)"]);

        var menu = await room.Open(topics);

        Assert.Equal("https://example.org/a_(b)", Uri.UnescapeDataString(Assert.Single(menu.Links)));
    }
}
