using NodaTime;
using TopicBot.Tests.CommandLine;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>Rounds with fewer seats than students.</summary>
public sealed class WaitingListTests
{
    private const string Workshops = "code,title,seats\nP,Pottery,2\nR,Robots,1";

    [Theory, OnEveryPlatform]
    public async Task ProjectWeek_WithTooFewSeats_OffersEachFreeSeatInTurn(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var teacher = room.Teacher;
        await room.Open(Workshops);
        var pupils = await room.Students("P R", "Ada", "Ben", "Cleo", "Dev", "Eli", "Fay", "Gus");
        await teacher.Tag("year 8", pupils[..3]);
        await teacher.LetGoFirst("year 8");
        await room.Wait(Duration.FromMinutes(1));
        await room.Post("Some students go first");

        await teacher.Run("solve").Says("7 students", "only 3");
        await teacher.Press("Start a waiting list");
        var announcement = await room.Announce().Says("4 students are on the waiting list", "some students go first");
        announcement.Omits("Dev", "Eli", "Fay", "Gus", "year 8");
        Assert.DoesNotContain(await room.Posts(), post => post.Pinged.Count > 0 && !post.Has("Who has which topic"));
        var waiting = await pupils.WaitingList();
        Assert.Equal(pupils[3..], waiting.OrderBy(pupil => pupil.Name));
        var potters = pupils[..3].Where(pupil => announcement.LineOf(pupil).Contains("Pottery")).ToArray();

        await teacher.Run("roster", ("remove", potters[0]));
        await waiting[0].Press("Take the seat", await room.SeatOffer(waiting[0])).Says("The seat is yours", "Pottery");
        Assert.Contains("Pottery", (await room.Announcement().Says("3 students are on the waiting list")).LineOf(waiting[0]));

        await teacher.Run("roster", ("remove", potters[1]));
        await waiting[1].Press("No, thanks", await room.SeatOffer(waiting[1])).Says("next in line", "number 1");
        var lapsing = await room.SeatOffer(waiting[2]);

        await room.Restart(downtime: Duration.FromHours(25));
        await waiting[2].Press("Take the seat", lapsing).Says("no longer open", "number 2");
        await waiting[3].Press("Take the seat", await room.SeatOffer(waiting[3])).Says("The seat is yours");

        var final = await room.Announcement().Says("2 students are on the waiting list");
        Assert.Equal(final.LineOf(waiting[0]), final.LineOf(waiting[3]));
        Assert.Contains("Robots", final.LineOf(pupils[..3].Except(potters).Single()));
        Assert.Equal(waiting[1..3], await waiting.WaitingList());
    }

    [Fact]
    public async Task Offer_OfATopicForSomeOnly_GoesToTheFirstWhoMayTakeIt()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open("code,title,seats,only for\nP,Pottery,1,\nR,Robots,1,senior", ("overflow", "wait"), ("swaps", "free"));
        var (ada, ben, cleo, dev) =
            (await room.Join("Ada"), await room.Join("Ben"), await room.Join("Cleo"), await room.Join("Dev"));
        await room.Teacher.Tag("senior", ada, dev);
        await room.Teacher.Tag("early", ada, ben);
        await room.Teacher.Tag("next", cleo);
        await room.Teacher.LetGoFirst("early, next");
        await Task.WhenAll(new[] { ada, dev }.Select(pupil => pupil.Run("rank", ("topics", "R P"))));
        await Task.WhenAll(new[] { ben, cleo }.Select(pupil => pupil.Run("rank", ("topics", "P"))));
        await room.Announce();
        Assert.Equal([cleo, dev], await new[] { cleo, dev }.WaitingList());

        await room.Teacher.Run("roster", ("remove", ada));

        (await room.SeatOffer(dev)).Says("Robots");
        await cleo.Run("mine").Says("number 1").Omits("come free");
        await room.Teacher.Run("status").Says("Robots: held for Dev");
        await ben.Run("swap", ("to", "R")).Says("only for senior");
    }

    [Fact]
    public async Task FreeSeat_WhileSomebodyWaits_CannotBeTakenByASwapOrALateJoiner()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (seated, waiting) = await AnnounceAsync(room, ("swaps", "free"));
        var announcement = await room.Announcement();
        var builder = seated.Single(pupil => announcement.LineOf(pupil).Contains("Robots"));

        await room.Teacher.Run("roster", ("remove", builder));
        var offer = await room.SeatOffer(waiting[0]);
        await seated.Except([builder]).First().Run("swap", ("to", "R")).Omits("The swap is made");
        var late = await room.Student("Zoe", "R");
        await room.Settle();

        await late.Run("mine").Says("number 3");
        await waiting[0].Press("Take the seat", offer).Says("The seat is yours", "Robots");
    }

    [Fact]
    public async Task MoreSeats_AfterTheAnnouncement_GoToThoseWhoWaitAndUndoTakesTheOffersBack()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (_, waiting) = await AnnounceAsync(room);

        var form = await room.Teacher.Run("edit");
        await room.Teacher.Submit(("topics", form.Fields["topics"] + "\n- Drama (2 seats)"));
        await room.Teacher.Use(room.Teacher.Screen.Buttons[0], room.Teacher.Screen);
        var offer = (await room.SeatOffer(waiting[0])).Says("Drama");
        (await room.SeatOffer(waiting[1])).Says("Drama");

        await room.Teacher.Run("history");
        await room.Teacher.Press("Undo the last change");
        await waiting[0].Press("Take the seat", offer).Says("no longer open");
        Assert.Equal(waiting, await waiting.WaitingList());
    }

    [Fact]
    public async Task Forget_ByWhoeverHoldsAnOffer_PassesItOnAndLeavesNoTrace()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (seated, waiting) = await AnnounceAsync(room);
        await room.Teacher.Run("roster", ("remove", seated[0]));
        await room.SeatOffer(waiting[0]);

        await waiting[0].Run("forget");
        await waiting[0].Use(waiting[0].Screen.Buttons[0], waiting[0].Screen);

        await room.SeatOffer(waiting[1]);
        await room.Teacher.Run("status").Omits(waiting[0].Name);
        await room.Teacher.Run("history").Omits(waiting[0].Name);
    }

    [Fact]
    public async Task Export_BeforeAndAfterAnOffer_SolvesToTheSameSeatsAndList()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        using var folder = new ScratchFolder();
        var (seated, waiting) = await AnnounceAsync(room);
        await AssertSolvesTheSame(waiting);

        await room.Teacher.Run("roster", ("remove", seated[0]));
        await waiting[0].Press("No, thanks", await room.SeatOffer(waiting[0]));
        await waiting[1].Press("Take the seat", await room.SeatOffer(waiting[1]));
        await AssertSolvesTheSame(waiting[..1]);

        async Task AssertSolvesTheSame(Actor[] list)
        {
            await File.WriteAllBytesAsync(folder["course.xlsx"], (await room.Teacher.Run("export")).Files[0].Content);
            var solved = (await Run.Of("solve", folder["course.xlsx"], "--format", "json")).Json;
            var announcement = await room.Announcement();
            Assert.Equal(list.Select(pupil => pupil.Name), solved["waiting"].AsArray().Select(each => (string)each));
            Assert.All(solved["assignments"].AsArray(), place => Assert.Contains(
                (string)place["title"],
                announcement.LineOf(seated.Concat(waiting).Single(pupil => pupil.Name == (string)place["student"]))));
        }
    }

    [Fact]
    public async Task NewFrom_ARoundInWhichSomeWaited_LetsThemGoFirst()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var (seated, waiting) = await AnnounceAsync(room);

        await room.Teacher.Run("new", ("from", "Seminar"));
        await room.Teacher.Submit(("title", "Second week"));
        await room.Teacher.Press("Carry over the class");
        await room.Teacher.Press("Bring the class").Says("2 students never got off the waiting list");
        await room.Teacher.Press("Those who waited go first").Says("They go first this time");
        await room.Teacher.Run("open");
        foreach (var pupil in seated.Concat(waiting))
        {
            await pupil.Run("rank", ("topics", "R P")).Says("Second week");
        }

        await room.Teacher.Run("solve", ("announce", true));
        var second = (await room.Posts()).Last(post => post.Has("Who has which topic"));
        second.Says([.. waiting.Select(pupil => pupil.Name)]);
        Assert.Single(waiting, pupil => second.LineOf(pupil).Contains("Robots"));
    }

    [Theory, OnEveryPlatform]
    public async Task Workshops_ChosenAsTheKind_SetSeatsPriorityAndTheListInOneForm(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Teacher.Draft("Pottery\nRobots (3 seats)");
        await room.Teacher.Press("Change how it works");
        await room.Teacher.Press("Workshops with limited seats");
        await room.Teacher.SubmitInVain("Write 6-15", ("seats", "15-6"), ("first", "year 8"));

        await room.Teacher.Submit(("seats", "15"), ("overflow", "wait"))
            .Says("Pottery · 15 seats", "Robots · 3 seats", "waiting list", "No student has the tag \"year 8\"");
    }

    [Fact]
    public async Task Team_ThatWaits_IsOfferedSeatsOnlyForAllOfIt()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open("code,title,seats\nP,Pottery,2", ("overflow", "wait"), ("teams", "on"));
        var seated = await room.Students("P", "Ada", "Ben");
        var team = await room.Students("P", "Cleo", "Dev");
        await team[0].TeamUp(team[1]);
        await room.Teacher.Tag("early", seated);
        await room.Teacher.LetGoFirst("early");
        await room.Announce().Says("2 students are on the waiting list");

        await room.Teacher.Run("roster", ("remove", seated[0]));
        Assert.Empty(await room.Told(team[0], "come free"));
        await room.Teacher.Run("roster", ("remove", seated[1]));
        await team[1].Press("Take the seat", (await room.SeatOffer(team[1])).Says("your team"));

        await room.Announcement().Says("Pottery: @Cleo, @Dev").Omits("waiting list");
        Assert.NotEmpty(await room.Told(team[0], "Pottery"));
    }

    [Fact]
    public async Task Deadline_WithAutoAndSomeWhoNeverRanked_AnnouncesAndLetsThoseWait()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Workshops, ("overflow", "wait"), ("deadline", "in 2 days"), ("auto", "on"));
        var (rankers, silent) = (await room.Students("P R", "Ada", "Ben", "Cleo"), await room.Join("Dev"));
        await room.Enrol([.. rankers, silent]);

        await room.Wait(Duration.FromDays(3));

        await Eventually.True(async () => (await room.Posts()).Any(post => post.Has("1 student is on the waiting list")));
        await silent.Run("mine").Says("number 1");
    }

    [Fact]
    public async Task Repair_AfterOneTopicWasPresented_KeepsTheListForTheRest()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open("23 March:\nRobots\n30 March:\nPottery (2 seats)", ("overflow", "wait"));
        var pupils = await room.Students("Pottery, Robots", "Ada", "Ben", "Cleo", "Dev", "Eli");
        await room.Teacher.Run("solve", ("announce", true)).Says("Waiting, in this order (2)").Omits("Waiting for a topic");
        var announcement = await room.Post("Programme");
        var waiting = await pupils.WaitingList();
        await room.Wait(Duration.FromDays(3));
        var leavers = pupils.Except(waiting).DistinctBy(pupil => announcement.LineOf(pupil));

        foreach (var leaver in leavers)
        {
            await room.Teacher.Run("roster", ("remove", leaver));
        }

        await room.Teacher.Run("solve", ("announce", true));
        await waiting[0].Run("mine").Says("Your topic is Pottery");
        await waiting[1].Run("mine").Says("number 1");
    }

    private static async Task<(Actor[] Seated, Actor[] Waiting)> AnnounceAsync(Classroom room, params (string, object)[] settings)
    {
        await room.Open(Workshops, [("overflow", "wait"), .. settings]);
        var pupils = await room.Students("P R", "Ada", "Ben", "Cleo", "Dev", "Eli");
        await room.Announce();
        var waiting = await pupils.WaitingList();
        return ([.. pupils.Except(waiting)], waiting);
    }
}
