using Microsoft.Extensions.DependencyInjection;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Routing;
using TopicBot.Storage.Stores;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>The real search, held before its tie-breaks until the instructor ends it.</summary>
public sealed class LongSearchTests
{
    private const string Trios = """
        code,title,seats,min seats
        A,Attention,3,3
        B,Binding,3,3
        C,Chunking,3,3
        """;

    private static readonly Dictionary<string, string> Rankings = new()
    {
        ["Ada"] = "A B C",
        ["Ben"] = "B C A",
        ["Cleo"] = "C A B",
        ["Dev"] = "A B C",
        ["Eli"] = "B C A",
        ["Fay"] = "C A B",
    };

    [Theory, OnEveryPlatform]
    public async Task Solve_WhileTheSearchGoesOn_ShowsProgressAndCanTakeTheBestSoFar(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform, solvePatience: TimeSpan.Zero);
        await OpenAndHoldAsync(room);

        await room.Teacher.Run("solve").Says("I am still solving.", "The best ranks are proven");
        await room.Teacher.Press("Take the best so far").Says("Preview: Seminar", "before the lot had settled every tie");

        Assert.True(room.Teacher.Screen.Offers("Search to the end"));
        await room.Teacher.Press("Announce").Says("on its way");
        (await room.Announcement()).Says("The ranks are the best possible");
    }

    [Fact]
    public async Task SearchToTheEnd_AfterTakingTheBestSoFar_GivesTheProof()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare, solvePatience: TimeSpan.Zero);
        await OpenAndHoldAsync(room);
        await room.Teacher.Run("solve");
        await room.Teacher.Press("Take the best so far");

        var screen = await room.Teacher.Press("Search to the end");
        while (screen.Offers("Check again"))
        {
            screen = await room.Teacher.Press("Check again");
        }

        screen.Says("No better assignment exists");
        Assert.False(screen.Offers("Search to the end"));
    }

    [Fact]
    public async Task Stop_WhileTheSearchGoesOn_EndsItAndChangesNothing()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare, solvePatience: TimeSpan.Zero);
        var job = await OpenAndHoldAsync(room);
        await room.Teacher.Run("solve");

        await room.Teacher.Press("Stop").Says("I stopped solving. Nothing has changed.");

        Assert.True(job.Completion.IsCanceled);
    }

    private static async Task<QueuedJob> OpenAndHoldAsync(Classroom room)
    {
        await room.Open(Trios);
        foreach (var (name, ranking) in Rankings)
        {
            await room.Student(name, ranking);
        }

        var store = room.Services.GetRequiredService<RoundStore>();
        var round = await store.FindAsync(store.Summaries.Single().Id);
        var inputs = ControlTokens.OfSolveInputs(round);
        var job = room.Services.GetRequiredService<SolveQueue>().Start(
            JobKey.For(round, JobKind.Solve), inputs, running => RoundSolution.Solve(round, inputs, running, new Hold(running)));
        await Eventually.True(() => job.Progress is { Gap: 0 });
        return job;
    }

    private sealed class Hold(QueuedJob job) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value)
        {
            job.Report(value);
            if (value.Gap == 0)
            {
                WaitHandle.WaitAny([job.CutShortSignal.WaitHandle, job.Cancellation.WaitHandle]);
            }
        }
    }
}
