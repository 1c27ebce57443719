namespace TopicBot.Chat.Jobs;

/// <summary>How many jobs run at once, and how long they are waited for.</summary>
/// <param name="Solves">More than there are cores: it is better to share a core than to wait a minute for one.</param>
/// <param name="OtherJobs">At least two, so that one course cannot take them all.</param>
internal sealed record SolveQueueLimits(int Solves, int OtherJobs)
{
    /// <summary>How long an answer waits for a solve before it says that the solve is still going on.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(15);

    /// <summary>The same for a search, which has progress to show.</summary>
    public TimeSpan PatienceWithSearch { get; init; } = TimeSpan.FromSeconds(4);

    public static SolveQueueLimits ForThisMachine { get; } =
        new(Solves: 4 * Environment.ProcessorCount, OtherJobs: Math.Max(2, Environment.ProcessorCount - 1));
}
