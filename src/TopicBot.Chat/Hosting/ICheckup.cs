namespace TopicBot.Chat.Hosting;

/// <summary>One part of <c>topicbot doctor</c>. It runs without the bot being started, and changes nothing.</summary>
public interface ICheckup
{
    Task<IReadOnlyList<CheckupFinding>> ExamineAsync(CancellationToken cancellation);
}

/// <param name="Detail">What was found and, for a warning or a problem, how to fix it. May have several lines.</param>
public sealed record CheckupFinding(CheckupVerdict Verdict, string Subject, string Detail);

public enum CheckupVerdict
{
    Fine,
    Warning,
    Problem,
}
