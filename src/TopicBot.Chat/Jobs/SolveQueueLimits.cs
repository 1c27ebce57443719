namespace TopicBot.Chat.Jobs;

/// <summary>How many jobs run at once.</summary>
/// <param name="Solves">More than there are cores: it is better to share a core than to wait a minute for one.</param>
/// <param name="OtherJobs">At least two, so that one course cannot take them all.</param>
internal sealed record SolveQueueLimits(int Solves, int OtherJobs)
{
    public static SolveQueueLimits ForThisMachine { get; } =
        new(Solves: 4 * Environment.ProcessorCount, OtherJobs: Math.Max(2, Environment.ProcessorCount - 1));
}
