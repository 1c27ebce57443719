using NodaTime;
using TopicBot.Rounds.Queries;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Released;

/// <summary>The rounds of <see cref="ReleasedTerm"/> play on as they would have in the release.</summary>
public sealed class ReleasedTermTests
{
    [Fact]
    public async Task Start_WithPendingDeliveries_MakesEachOnceAndRepeatsNoPost()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await AssertDeliveredOnce(term);
        await term.Room.Restart(Duration.FromMinutes(5));

        await AssertDeliveredOnce(term);
    }

    [Fact]
    public async Task History_OfEachRound_ReadsAsInTheReleaseToACoInstructor()
    {
        await using var term = await ReleasedTerm.StartAsync();
        var tutor = term.Person("Tutor");

        foreach (var round in new[] { "Essays", "Talks", "Projects", "Labs" })
        {
            AssertAsReleased($"{round}: history", await tutor.Run("history", ("round", round)));
        }
    }

    [Fact]
    public async Task Open_TheDraft_PostsItsMenuAndKeepsItsWarningsAndRankings()
    {
        await using var term = await ReleasedTerm.StartAsync();
        AssertAsReleased("Posters: status", await term.Teacher.Run("status", ("round", "Posters")));

        await ReleasedTerm.Use(term.Teacher, "Posters: Review the rankings").Says("I read 3 students, 2 of them with a ranking");
        await term.Teacher.Press("Import").Says("Imported 3 students");
        await ReleasedTerm.Use(term.Teacher, "Posters: Post the menu").Says("on its way");

        var menu = await term.Room.Post("Posters").Says("Displays\nMat06\nPou06\nVog04\nAccess\nLep04\nHwa03");
        await term.Person("Ada").Press("Rank topics", menu).Says("1st Mat06", "2nd Hwa03");
    }

    [Fact]
    public async Task Wait_ForTheOpenRoundsDeadline_RemindsClosesAndSolvesAsTheReleaseDid()
    {
        await using var term = await ReleasedTerm.StartAsync();
        var room = term.Room;
        await term.Person("Ada").Run("mine", ("round", "Essays")).Says("1st Working memory", "3rd False memories", "Transfer");
        await term.Person("Fay").Run("rank", ("round", "Essays"), ("topics", "M1")).Says("roster").Omits("Saved.");
        await term.Person("Dev").Run("rank", ("round", "Essays"), ("topics", "M1 L2 M2")).Says("Saved.");

        var deadline = Instant.FromUtc(2027, 3, 26, 16, 0);
        foreach (var hoursBefore in new[] { 48, 24, 2, 0 })
        {
            await room.Wait(deadline - Duration.FromHours(hoursBefore) - room.Clock.GetCurrentInstant());
        }

        Assert.Equal(3, (await term.NewDirectMessages("Cleo")).Count(message => message.Has("Reminder: ranking for Essays")));
        Assert.Empty(await term.NewDirectMessages("Ben"));
        var closed = Assert.Single(await term.NewDirectMessages("Tutor"), message => message.Has("Essays has closed"));
        await term.Person("Tutor").Press("Solve", closed).Says("Preview: Essays");
        await term.Teacher.Run("solve", ("round", "Essays"), ("announce", true)).Says("on its way");
        await room.Post("Who has which topic: Essays").Says(
            "Working memory: @Ada", "False memories: @Ben", "Feedback: @Dev", "Transfer: @Cleo", "Testing effect: Zoe Park",
            "Interleaving: @Eli", "No better assignment exists", "with the seed 1636a36dbeb267bd5ef8");
    }

    [Fact]
    public async Task Mine_InTheAnnouncedRound_ExplainsWhyNotAsTheReleaseDid()
    {
        await using var term = await ReleasedTerm.StartAsync();

        foreach (var student in new[] { "Ada", "Ben", "Dev" })
        {
            AssertAsReleased($"Talks: result of {student}", await term.Person(student).Run("mine", ("round", "Talks")));
        }

        // The release did not tell a pinned student of the pin.
        await term.Person("Cleo").Run("mine", ("round", "Talks")).Says("Your topic is Feedback. Your instructor chose it");
    }

    [Fact]
    public async Task Set_TheAnnouncedRoundsTitle_RewritesTheAnnouncementWithItsProofStanding()
    {
        await using var term = await ReleasedTerm.StartAsync();
        var released = ReleasedTerm.Record.Posts.Single(post => post.Has("Who has which topic: Talks"));

        await term.Teacher.Run("set", ("round", "Talks"), ("title", "Lectures")).Says("Saved.");

        var announcement = await term.Room.Post("Who has which topic: Lectures").Says("no better assignment exists");
        Assert.Equal(released.Lines[1..], announcement.Text.Split('\n')[1..]);
    }

    [Fact]
    public async Task Wait_UntilAWeekBeforeAPresentation_RemindsItsPresenters()
    {
        await using var term = await ReleasedTerm.StartAsync();

        await term.Room.Wait(Duration.FromDays(9));

        var messages = await term.NewDirectMessages("Ada");
        Assert.Single(messages, message => message.Has("you present Forgetting 🙂 on 2027-04-06T12:00:00Z"));
        Assert.Empty(await term.NewDirectMessages("Ben"));
    }

    [Fact]
    public async Task Mine_InTheRepairedRound_ExplainsByTheRepair()
    {
        await using var term = await ReleasedTerm.StartAsync();

        AssertAsReleased("Projects: result of Dev", await term.Person("Dev").Run("mine", ("round", "Projects")));
        await term.Person("Ben").Run("mine", ("round", "Projects"))
            .Says("Databases (1st choice): Giving it to you would have changed the topic of 2 more students.");
    }

    [Fact]
    public async Task Solve_WithNothingChanged_PreviewsWhatTheReleaseDid()
    {
        await using var term = await ReleasedTerm.StartAsync();

        AssertAsReleased("Projects: preview", await term.Teacher.Run("solve", ("round", "Projects")));
        var preview = await term.Teacher.Run("solve", ("round", "Essays")).Says("No better assignment exists");

        // The lines between compare the objectives, which is left out if it takes too long.
        var places = ReleasedTerm.Record.Screens["Essays: preview"].SkipWhile(line => line != "Memory");
        preview.Says(string.Join('\n', places));
    }

    // The release had only one kind of course, and did not name it.
    private static void AssertAsReleased(string screen, View shown) => Assert.Equal(
        ReleasedTerm.Record.Screens[screen], shown.Text.Split('\n').Where(line => line != "Each student gets one topic."));

    private static async Task AssertDeliveredOnce(ReleasedTerm term)
    {
        Assert.Single(await term.NewDirectMessages("Ada")).Says("Dev offers you Café \"society\" & <b>talk</b>");
        Assert.Single(await term.NewDirectMessages("Dev")).Says("A change in Projects: your topic is now Search.");
        Assert.Single(await term.NewDirectMessages("Dr. Rivera")).Says("Projects", "needs a repair");
        Assert.Single(await term.NewDirectMessages("Tutor")).Says("Projects", "needs a repair");
        foreach (var student in new[] { "Ben", "Cleo", "Eli", "Fay" })
        {
            Assert.Empty(await term.NewDirectMessages(student));
        }

        var released = ReleasedTerm.Record.Posts;
        var posts = await term.Room.Posts();
        Assert.Equal(released.Length + 1, posts.Count);
        posts[^1].Says("Reminder: ranking for Essays", "@Eli");
        Assert.Equal([ReleasedTerm.Record.People["Eli"]], posts[^1].Pinged);
        foreach (var (before, now) in released.Zip(posts))
        {
            // The seed's hash has moved behind a button.
            var expected = string.Join('\n', before.Lines.Where(line => !line.Contains("SHA-256", StringComparison.Ordinal)))
                .Replace("Without a topic\n@Dev", "Search: @Dev", StringComparison.Ordinal);
            Assert.Equal(expected, now.Text);
            Assert.All(before.Buttons, button => Assert.Equal(button.Value, now.Button(button.Key).Id));
        }
    }
}
