namespace TopicBot.Rounds.Hosting;

/// <summary>One part of <c>topicbot doctor</c>. It runs without the bot being started, and changes nothing.</summary>
public interface ICheckup
{
    Task<IReadOnlyList<Finding>> ExamineAsync(CancellationToken cancellation);
}

/// <param name="Detail">What was found and, for a warning or a problem, how to fix it. May have several lines.</param>
public sealed record Finding(Verdict Verdict, string Subject, string Detail);

public enum Verdict
{
    Fine,
    Warning,
    Problem,
}
