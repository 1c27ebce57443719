using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace TopicBot.Slack.Tests.Support;

internal sealed class RecordingLogger : ILoggerProvider, ILogger
{
    public ConcurrentQueue<string> Lines { get; } = [];

    public bool Has(string words) => Lines.Any(line => line.Contains(words, StringComparison.Ordinal));

    public ILogger CreateLogger(string categoryName) => this;

    public IDisposable BeginScope<TState>(TState state) => null;

    public bool IsEnabled(LogLevel logLevel) => true;

    void ILogger.Log<TState>(
        LogLevel level, EventId id, TState state, Exception exception, Func<TState, Exception, string> format) =>
        Lines.Enqueue($"{format(state, exception)} {exception}");

    public void Dispose()
    {
    }
}
