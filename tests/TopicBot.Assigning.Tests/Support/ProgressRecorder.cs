using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Tests.Support;

/// <summary>Hears progress at once, where <see cref="Progress{T}"/> would post it to another thread.</summary>
internal sealed class ProgressRecorder(Action<SolveProgress> onReport = null) : IProgress<SolveProgress>
{
    public List<SolveProgress> Reports { get; } = [];

    public void Report(SolveProgress value)
    {
        Reports.Add(value);
        onReport?.Invoke(value);
    }
}
