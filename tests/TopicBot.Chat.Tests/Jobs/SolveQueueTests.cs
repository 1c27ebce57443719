using System.Collections.Concurrent;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.People;

namespace TopicBot.Chat.Tests.Jobs;

public sealed class SolveQueueTests : IDisposable
{
    private readonly ConcurrentQueue<string> started = [];
    private readonly ConcurrentDictionary<string, TaskCompletionSource> gates = [];
    private SolveQueue queue = new(new(Solves: 2, OtherJobs: 2));

    public void Dispose() => queue.Dispose();

    [Fact]
    public async Task Start_BehindSixtyExplanationsOfOneCourse_RunsAtOnce()
    {
        var explanations = Enumerable.Range(0, 60).Select(student => Start("big", JobKind.Explanation, $"why {student}"))
            .ToList();

        await FinishAsync(Start("small", JobKind.Solve, "solve"), "solve");
        await FinishAsync(Start("small", JobKind.Explanation, "small why"), "small why");
        await FinishAsync(Start("big", JobKind.Solve, "own solve"), "own solve");

        Assert.DoesNotContain(explanations, job => job.Completion.IsCompleted);
        Assert.Empty(started.Except(["why 0", "solve", "small why", "own solve"]));
    }

    [Fact]
    public async Task Jobs_OfCoursesThatAllWait_RunByKindAndThenInTurn()
    {
        queue = new(new(Solves: 1, OtherJobs: 1));
        string[] names = ["a1", "a2", "a3", "b1", "b2", "c1"];
        List<Task> jobs = [.. names.Select(name => Start(name[..1], JobKind.Explanation, name).Completion)];
        jobs.Add(Start("d", JobKind.ClashCheck, "check").Completion);

        foreach (var name in names.Append("check"))
        {
            GateOf(name).SetResult();
        }

        await Task.WhenAll(jobs);
        Assert.Equal(["a1", "check", "b1", "c1", "a2", "b2", "a3"], started);
    }

    [Fact]
    public async Task Start_Again_SharesTheSameVersionAndStopsAnOlder()
    {
        var first = Start("a", JobKind.Solve, "v1");
        Assert.Same(first, Start("a", JobKind.Solve, "v1"));

        await FinishAsync(Start("a", JobKind.Solve, "v2"), "v2");

        Assert.False(await first.FinishesWithinAsync(Timeout.InfiniteTimeSpan, default));
    }

    [Fact]
    public async Task Job_ThatThrows_FailsAloneAndIsTriedAgainWhenAskedFor()
    {
        var key = new JobKey(new("chat", "w", "a"), "round", JobKind.Solve);

        await Assert.ThrowsAsync<FormatException>(
            () => queue.Start<string>(key, "v", _ => throw new FormatException()).Completion);

        Assert.Equal("fine", await queue.Start(key, "v", _ => "fine").Completion);
    }

    private TaskCompletionSource GateOf(string name) => gates.GetOrAdd(name, _ => new());

    /// <summary>A job that runs until its gate opens, or it is stopped.</summary>
    private QueuedJob<string> Start(string course, JobKind kind, string name)
    {
        StudentId? student = kind == JobKind.Explanation ? new(name) : null;
        return queue.Start(new(new("chat", "w", course), course, kind, student), name, job =>
        {
            started.Enqueue(name);
            GateOf(name).Task.Wait(job.Cancellation);
            return name;
        });
    }

    private async Task FinishAsync(QueuedJob<string> job, string name)
    {
        GateOf(name).SetResult();
        await Eventually.True(() => job.Completion.IsCompletedSuccessfully);
    }
}
