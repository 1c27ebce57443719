using Microsoft.Extensions.DependencyInjection;
using NodaTime;
using TopicBot.Chat.Jobs;
using TopicBot.Rounds.Queries;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

/// <summary>The solver is kept busy by jobs that end only when the test lets them.</summary>
public sealed class BusySolverTests
{
    [Fact]
    public async Task Solve_WhileAnotherCourseWaitsForSixtyExplanations_IsAnswered()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        var explanations = Enumerable.Range(0, 60).Select(student => Occupy(room, "1", JobKind.Explanation, student)).ToList();

        await room.Teacher.Run("solve").Says("Ada (1st choice)");

        Assert.DoesNotContain(explanations, job => job.Completion.IsCompleted);
    }

    [Fact]
    public async Task Delivery_WhileItsOwnRoundWaitsForTheSolver_GoesOnAndTheAnnouncementFollows()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar, ("deadline", "in 3 hours"), ("auto", "on"));
        var solve = Occupy(room, "0", JobKind.Solve, 0);
        Occupy(room, "0", JobKind.Explanation, 1);
        var ada = await room.Student("Ada", "M1");
        async Task<bool> IsPosted(string words) => (await room.Chat.PostsAsync()).Any(post => post.Has(words));
        await Eventually.True(() => IsPosted("1 student has ranked"), "the live count");

        room.Clock.Advance(Duration.FromHours(1));
        await Eventually.True(async () => (await room.Chat.DirectMessagesAsync(ada.User)).Count == 1, "the reminder");
        room.Clock.Advance(Duration.FromHours(2));
        await Eventually.True(() => IsPosted("Ranking is closed"), "the closed menu");
        Assert.False(await IsPosted("Who has which topic"));

        room.Services.GetRequiredService<SolveQueue>().Stop(solve.Key);
        await Eventually.True(() => IsPosted("Working memory: @Ada"), "the announcement");
    }

    private static QueuedJob<bool> Occupy(Classroom room, string workspace, JobKind kind, int student)
    {
        var key = new JobKey(new("bare", workspace, "seminar"), "another round", kind, new($"{student}"));
        return room.Services.GetRequiredService<SolveQueue>()
            .Start(key, version: 1, job => job.Cancellation.WaitHandle.WaitOne());
    }
}
