using TopicBot.Rounds.Queries;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Released;

/// <summary>The controls of private screens that were open when the bot was upgraded still do their jobs.</summary>
public sealed class ReleasedScreenControlTests
{
    [Fact]
    public async Task Pick_WithEachReleasedValue_RanksThatTopicAndUndoTakesBackItsOwn()
    {
        await using var term = await ReleasedTerm.StartAsync();
        var cleo = term.Person("Cleo");

        foreach (var title in ReleasedTerm.Record.Controls["Essays: Ranking picker"].Choices.Keys)
        {
            await ReleasedTerm.Use(cleo, "Essays: Ranking picker", title).Says(title);
        }

        cleo.Screen.Says("1st Working memory\n2nd False memories\n3rd Forgetting", "8th Interleaving");
        await ReleasedTerm.Use(cleo, "Essays: Undo").Says("1st False memories", "7th Interleaving").Omits("Working memory");
    }

    [Fact]
    public async Task Announce_FromTheReleasedPreview_AnnouncesWhatItShowed()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await ReleasedTerm.Use(term.Teacher, "Essays: Announce").Says("on its way");

        await term.Room.Post("Who has which topic: Essays").Says(
            "Working memory: @Ben", "False memories: Zoe Park", "Feedback: @Ada", "Transfer: @Cleo", "Testing effect: @Eli",
            "Interleaving: @Dev", "No better assignment exists");
    }

    [Fact]
    public async Task ApplyTheRepair_FromTheReleasedPreview_GivesTheLateJoinerATopic()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await ReleasedTerm.Use(term.Teacher, "Projects: Apply the repair").Says("Repaired.");

        await term.Room.Post("Who has which topic: Projects")
            .Says("Compilers: @Ada\nDatabases: @Cleo\nNetworks: @Ben\nSecurity: @Eli\nGames: @Fay\nSearch: @Dev");
    }

    [Fact]
    public async Task SaveTheChanges_FromTheReleasedPreview_ChangesTheMenu()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await ReleasedTerm.Use(term.Teacher, "Posters: Save the changes")
            .Says("The topics are saved.", "Pou06 (required)", "Wei91").Omits("Vog04");
    }

    [Theory]
    [InlineData("Essays: Import, and keep chat rankings", "1st Working memory")]
    [InlineData("Essays: Import, and replace 1 chat ranking", "1st Spaced practice")]
    public async Task Import_FromTheReleasedPreview_TakesItsRowsIn(string button, string bensFirst)
    {
        await using var term = await ReleasedTerm.StartAsync();

        await ReleasedTerm.Use(term.Teacher, button).Says("Imported 3 students", "Yuri Sato", "Zoe Park");

        await term.Person("Ben").Run("mine", ("round", "Essays")).Says(bensFirst);
        await term.Person("Dev").Run("mine", ("round", "Essays")).Says("1st Testing effect", "2nd Interleaving");
    }

    [Theory]
    [InlineData("Labs: Cure", "Done:")]
    [InlineData("Labs: Cure and solve", "Preview: Labs")]
    public async Task Cure_AsTheReleaseOfferedIt_EndsTheClash(string button, string answer)
    {
        await using var term = await ReleasedTerm.StartAsync();

        await ReleasedTerm.Use(term.Teacher, button).Says(answer);

        await term.Teacher.Run("solve", ("round", "Labs")).Says("Optics: Ada", "Lasers: Ben", "Pendulums: Cleo");
    }

    [Fact]
    public async Task RemoveARule_WithTheReleasedValue_RemovesIt()
    {
        await using var term = await ReleasedTerm.StartAsync();
        await term.Teacher.Run("rule", ("round", "Essays")).Says("Dev must not get Forgetting");

        await ReleasedTerm.Use(term.Teacher, "Essays: Remove a rule", "Dev must not get Forgetting").Says("There are none.");
    }

    [Fact]
    public async Task UndoTheLastChange_PressedTwice_UndoesOnlyTheRepair()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await ReleasedTerm.Use(term.Teacher, "Projects: Undo the last change").Says("Undone: Repaired the result.");
        await ReleasedTerm.Use(term.Teacher, "Projects: Undo the last change").Says("I undid nothing");

        var beforeTheRepair = ReleasedTerm.Record.Posts.Single(post => post.Has("Who has which topic: Projects"));
        Assert.Equal(beforeTheRepair.Lines, (await term.Room.Post("Who has which topic: Projects")).Text.Split('\n'));
        await term.Person("Dev").Run("mine", ("round", "Projects")).Says("Your topic was withdrawn.");
    }

    [Fact]
    public async Task TakeBackTheAnnouncement_OnceConfirmed_TakesItOutOfTheChannel()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await ReleasedTerm.Use(term.Teacher, "Projects: Take back the announcement")
            .Says("Take back the announcement of Projects?");
        await ReleasedTerm.Use(term.Teacher, "Projects: Take it back").Says("The announcement is taken back.");

        Assert.DoesNotContain(await term.Room.Posts(), post => post.Has("Who has which topic: Projects"));
    }

    [Fact]
    public async Task DeleteTheRound_AsConfirmedInTheRelease_TakesItsPostsDown()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await ReleasedTerm.Use(term.Teacher, "Talks: Delete the round").Says("Talks is deleted.");

        Assert.DoesNotContain(await term.Room.Posts(), post => post.Has("Talks"));
    }

    [Fact]
    public async Task FixIt_AfterARejectedForm_BringsBackWhatWasTyped()
    {
        await using var term = await ReleasedTerm.StartAsync();

        var form = await ReleasedTerm.Use(term.Teacher, "Essays: Fix it");

        Assert.Equal("05/06/2027 17:00", form.Fields["deadline"]);
        await term.Teacher.Submit(("deadline", "7 May 2027 17:00")).Says("Saved.", "Essays", "2027-05-07T15:00:00Z");
    }

    [Theory]
    [InlineData("Essays: Sat 5 Jun 2027 17:00", "2027-06-05T15:00:00Z")]
    [InlineData("Essays: Thu 6 May 2027 17:00", "2027-05-06T15:00:00Z")]
    public async Task Meaning_OfAnAmbiguousDeadline_SetsThatOne(string button, string deadline)
    {
        await using var term = await ReleasedTerm.StartAsync();

        await ReleasedTerm.Use(term.Teacher, button).Says("Saved.", "Essays", deadline);
    }
}
