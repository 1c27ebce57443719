using System.Text.RegularExpressions;
using TopicBot.Testing.Chat;
using TopicBot.Tests.CommandLine;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class ExportTests
{
    [Theory, OnEveryPlatform]
    public async Task Export_OfARoundWithTiesAPinAndANonRanker_SolvesToTheSameOnTheCommandLine(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Numbered(30, perTheme: 5), ("max-per-theme", "3"), ("objective", "squared"));
        List<Actor> students = [await room.Join("Silent")];
        while (students.Count < 10)
        {
            students.Add(await room.Student($"S{students.Count}", "T1=T2=T6 T3=T7=T8=T11 T12"));
        }

        await room.Enrol([.. students]);
        await room.Teacher.Run("rule", ("kind", "pin"), ("student", students[1]), ("topic", "T30"));
        var announced = Listed(await room.Announce());

        Assert.Equal(10, announced.Length);
        Assert.Equal(announced, await SolveExportAsync(room));
    }

    [Fact]
    public async Task Export_AfterASwapWithTwoNamesakesAndAVeto_StillGivesTheAnnouncedAssignment()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Numbered(6, perTheme: 3), ("swaps", "free"), ("vetoes", "1"));
        var (ada, _) = (await room.Student("Ada", "T1 T2"), await room.Student("Ada", "T1 T3"));
        await ada.Press("Veto a topic");
        await ada.Pick("Topic 4");
        await room.Announce();

        await ada.Run("swap", ("to", "T6")).Says("The swap is made");

        Assert.Equal(Listed(await room.Announcement()), await SolveExportAsync(room));
    }

    [Theory, OnEveryPlatform]
    public async Task Export_ForTheClass_ComesInEveryFormatAndOnlyToTheInstructor(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1 L2");
        await room.Announce();

        foreach (var (format, ending) in new[]
        {
            ("csv", "csv"),
            ("xlsx", "xlsx"),
            ("json", "json"),
            ("markdown", "md"),
            ("latex", "tex"),
            ("html", "html"),
        })
        {
            Assert.Equal($"seminar.{ending}", Assert.Single((await room.Teacher.Run("export", ("format", format))).Files).Name);
        }

        Assert.Empty((await room.Posts()).SelectMany(post => post.Files));
    }

    [Fact]
    public async Task Export_AfterMorePicksAreAskedFor_KeepsTheShieldOfWhoeverHadFinished()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Numbered(6, perTheme: 6), ("min-picks", "1"));
        await room.Student("Ada", "T1");
        await room.Teacher.Run("set", ("min-picks", "3"));
        await room.Student("Ben", "T1 T2 T3");
        await room.Student("Cleo", "T2 T1 T4");

        var announced = Listed(await room.Announce());

        Assert.Equal(["Ada T1", "Ben T3", "Cleo T2"], announced);
        Assert.Equal(announced, await SolveExportAsync(room));
    }

    [Fact]
    public async Task Export_BeforeTheAnnouncement_HoldsNoSeedAndTheCommandLineSaysSo()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        var whileOpen = await room.Teacher.Run("export").Says("stays secret until you announce");
        await room.Teacher.Run("close");
        var whenClosed = await room.Teacher.Run("export");

        var seed = Regex.Match((await room.Announce()).Text, @"with the seed (\w+)").Groups[1].Value;

        Assert.Equal(seed, (string)(await SolveAsync(await room.Teacher.Run("export"))).Json["seed"]);
        foreach (var early in new[] { whileOpen, whenClosed })
        {
            var run = await SolveAsync(early);
            Assert.Equal("1", (string)run.Json["seed"]);
            Assert.Contains("The export has no seed", run.Error);
        }
    }

    private static async Task<Run> SolveAsync(View export)
    {
        var workbook = Assert.Single(export.Files);
        using var folder = new ScratchFolder();
        await File.WriteAllBytesAsync(folder[workbook.Name], workbook.Content);
        return await Run.Of("solve", folder[workbook.Name], "--format", "json");
    }

    private static string[] Listed(View announcement) =>
        [.. Regex.Matches(announcement.Text, @"Topic (\d+): @(\w+)")
            .Select(line => $"{line.Groups[2]} T{line.Groups[1]}").Order()];

    private static async Task<string[]> SolveExportAsync(Classroom room)
    {
        var run = await SolveAsync(await room.Teacher.Run("export"));
        return [.. run.Json["assignments"].AsArray()
            .Select(placed => $"{((string)placed["student"]).Split(' ')[0]} {placed["topic"]}")
            .Order()];
    }
}
