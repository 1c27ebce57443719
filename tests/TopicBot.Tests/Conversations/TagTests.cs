using Microsoft.Extensions.DependencyInjection;
using TopicBot.Slack.StandIn;
using TopicBot.Storage.Stores;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>Who may take what, and who goes first.</summary>
public sealed class TagTests
{
    private const string Theses = "[A] Compilers (only for master)\n[B] Databases\n[C] Networks\n[D] Proofs (only for master)";

    [Theory, OnEveryPlatform]
    public async Task ClosedTopics_WithTagsFromAGroup_AreNeitherShownNorTaken(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var menu = (await room.Open(Theses)).Says("or all that are open to you");
        var (ada, ben) = (await room.Join("Ada"), await room.Join("Ben"));
        await room.Teacher.OpenTags();
        await room.Teacher.Press("Give or take a tag");
        await room.Teacher.Submit(("group", await room.Chat.GroupAsync("master", ada.User))).Says("master (1)", "Ada");

        Assert.True((await ada.Press("Rank topics", menu)).Offers("Compilers"));
        Assert.False((await ben.Press("Rank topics", menu)).Offers("Compilers"));
        await ben.Run("rank", ("topics", "A B")).Says("Compilers is only for master");
        await ben.Run("rank", ("topics", "B C")).Says("That is enough");
        await ada.Run("rank", ("topics", "A B C"));
        await ada.Run("mine").Says("Your tags: master");
        await ben.Run("mine").Omits("Your tags");

        Assert.Empty(await room.Notifications(ada));
        await room.Teacher.Untag("Master", ada);
        Assert.Single(await room.Notifications(ada));
        await ada.Run("mine").Says("off the list: Compilers", "1st Databases");
        await room.Announce().Omits("Compilers: @", "Proofs: @");
    }

    [Fact]
    public async Task Tags_FromASlackUserGroup_NeedTheScopeAndFollowItsMembers()
    {
        await using var room = await Classroom.StartAsync(Platform.Slack);
        var chat = (SlackChat)room.Chat;
        await room.Open(Theses);
        var (ada, ben) = (await room.Join("Ada"), await room.Join("Ben"));
        await room.Teacher.Tag("master", ben);
        await chat.UserGroupAsync("Master", ada.User);

        await room.Teacher.Press("From a user group");
        await room.Teacher.Pick("Master").Says("Saved.", "Ada").Omits("Ben");

        await chat.RevokeScopeAsync("usergroups:read");
        await room.Teacher.Press("From a user group").Says("lacks the scope usergroups:read");
        await chat.ExcuseRefusalsAsync("missing_scope");
    }

    [Theory, OnEveryPlatform]
    public async Task Marks_FromARosterColumn_DecideWhoGoesFirstAndAreNotKept(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Theses);
        var students = await room.Students("B C", "Ada", "Ben", "Cleo");
        var roster = Scenes.File("marks.csv",
            ["name,Programme,Mark,Fees", "Ada,bachelor,71.25,unpaid", "Ben,bachelor,88.75,paid", "Cleo,master,64.5,paid"]);

        await room.Teacher.OpenTags();
        await room.Teacher.Press("From a spreadsheet");
        await room.Teacher.Submit(("file", roster), ("tags", "Programme"), ("priority", "Mark")).Says("Ben", "1st in priority");
        await room.Teacher.Use(room.Teacher.Screen.Buttons[0], room.Teacher.Screen);
        await students[2].Run("rank", ("topics", "B C A"));

        await room.Announce().Says("Databases: @Ben", "Networks: @Ada", "Compilers: @Cleo").Omits("bachelor");
        await students[0].Run("mine").Says("Your tags: bachelor", "2nd of 3", "Students with a higher priority go first");
        var store = room.Services.GetRequiredService<RoundStore>();
        var stored = ObjectDump.Of(await store.FindAsync(store.Summaries.Single().Id));
        Assert.Contains("bachelor", stored);
        Assert.DoesNotMatch(@"71\.25|88\.75|unpaid", stored);
    }

    [Theory, OnEveryPlatform]
    public async Task Quota_OnATagThatStudentsTick_IsMetOrNamedInTheClash(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var teacher = room.Teacher;
        await room.Open("[A] App\n[B] Shop", ("group-size", "2"));
        await teacher.OpenTags();
        await teacher.Press("Ask students");
        await teacher.Submit(("tags", "backend, design")).Says("Students can tick: backend and design");
        await teacher.Run("rule", ("kind", "at-least"), ("tag", "backend")).Says("Every group has at least 1 backend.");
        var coders = await room.Students("A B", "Ada", "Ben");
        await room.Students("B A", "Cleo", "Dev");
        await coders[0].Press("About me");
        await coders[0].Pick("backend");

        await teacher.Run("solve").Says("2 groups each need a backend, and 1 student has that tag");
        Assert.True(teacher.Screen.Offers("Let a group run with no backend"));
        await coders[1].Press("About me");
        await coders[1].Pick("backend", "design");

        var announcement = await room.Announce();
        Assert.NotEqual(announcement.LineOf(coders[0]), announcement.LineOf(coders[1]));
    }

    [Fact]
    public async Task Quotas_FromAFormAndAFile_AreListedAndCanBeRemovedAndUndone()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var teacher = room.Teacher;
        await room.Open("App\nShop", ("group-size", "3"));
        await teacher.Run("rule");
        await teacher.Press("Add a quota");
        await teacher.SubmitInVain("whole number", ("kind", "at-most"), ("count", "some"), ("tag", "year 1"));
        await teacher.Submit(("count", "2")).Says("Every group has at most 2 year 1.");

        await teacher.Run("import");
        await teacher.Submit(("file", Scenes.File("rules.csv", ["rule,tag,count", "at least,backend,1"])));
        await teacher.Press("Add the rules");
        await teacher.Run("rule").Says("at most 2 year 1", "at least 1 backend");
        await teacher.Pick("Every group has at least 1 backend.").Omits("backend");

        await teacher.Run("history");
        await teacher.Press("Undo the last change");
        await teacher.Run("rule").Says("at most 2 year 1", "at least 1 backend");
    }

    [Fact]
    public async Task Forget_ByAStudentWithTags_TakesThemAlong()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Theses);
        var ada = await room.Join("Ada");
        await room.Teacher.Tag("resit", ada);

        await ada.Run("forget");
        await ada.Use(ada.Screen.Buttons[0], ada.Screen);

        await room.Teacher.OpenTags().Says("Nobody has a tag yet.");
    }

    [Fact]
    public async Task ImportTeams_WithTags_SaysThatTheyWereLeftOut()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.OpenProjects("2");
        await room.Students("Food Rooms", "Ada", "Ben");
        await room.Teacher.Run("team");
        await room.Teacher.Press("Import teams");

        await room.Teacher.Submit(("file", Scenes.File("teams.csv", ["student,team,tags", "Ada,owls,master", "Ben,owls,"])))
            .Says("Tags and priority were left out");
    }

    [Fact]
    public async Task OwnTags_ThatOpenATopic_NeedTheInstructorsWord()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Theses);
        await room.Teacher.OpenTags();
        await room.Teacher.Press("Ask students");
        await room.Teacher.SubmitInVain("opens a topic or gives priority", ("tags", "Master, design"));
        await room.Teacher.Submit(("tags", "design"));
        var ada = await room.Student("Ada", "B C");
        await ada.Press("About me");
        await ada.Pick("design");

        await room.Teacher.LetGoFirst("design").Says("can no longer tick design");

        await ada.Run("mine").Omits("Your tags", "priority class");
    }

    [Fact]
    public async Task Tags_ThatMatchNobody_GetAWarningWithTheLikelyMatch()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Theses);

        await room.Teacher.Tag("masters", await room.Join("Ada")).Says("Please check the tags", "Did you mean \"masters\"?");
    }

    [Fact]
    public async Task Tag_TakenAwayAfterTheAnnouncement_CallsForARepairThatUndoTakesBack()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Theses);
        var ada = await room.Join("Ada");
        await room.Teacher.Tag("master", ada);
        await ada.Run("rank", ("topics", "A B C"));
        await room.Announce().Says("Compilers: @Ada");

        await room.Teacher.Untag("master", ada).Says("is not open to Ada");
        await room.Teacher.Press("Preview a repair").Says("no longer open to them");
        await room.Teacher.Press("Apply the repair");
        await room.Announcement().Says("Databases: @Ada");

        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change");
        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo one more");
        await ada.Run("mine").Says("Your topic is Compilers", "Your tags: master");
    }
}
