using System.Net.WebSockets;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Platforms;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack.Client;

/// <summary>The one loop that keeps a connection to Slack open, and opens the next before it lets go of the last.</summary>
internal sealed partial class SocketModeLoop(SlackSettings settings, SlackWebApi api, HttpMessageInvoker http, ILogger logger)
{
    private const double FirstPauseSeconds = 0.25;
    private const double LongestPauseSeconds = 60;

    private readonly PendingTasks closing = new();
    private volatile SocketConnection? current;

    public bool IsConnected => current is { IsOpen: true };

    public async Task RunAsync(Func<string, SocketEnvelope, Task<EnvelopeAck?>> accept, CancellationToken stopping)
    {
        try
        {
            var failures = 0;
            while (true)
            {
                await Task.Delay(Pause(failures), stopping);
                var hasServed = await ServeAsync(accept, stopping);
                failures = hasServed ? 0 : failures + 1;
            }
        }
        finally
        {
            Replace(null);
            await closing.FinishAsync(CancellationToken.None);
        }
    }

    internal static TimeSpan Pause(int failures)
    {
        if (failures == 0)
        {
            return TimeSpan.Zero;
        }

        var seconds = Math.Min(FirstPauseSeconds * Math.Pow(2, failures - 1), LongestPauseSeconds);

        // Spread a little, so that bots that lost Slack together do not come back together.
        var jitter = 1 - Random.Shared.NextDouble() / 4;
        return TimeSpan.FromSeconds(seconds * jitter);
    }

    /// <summary>Returns when the next connection is due, and tells whether this one did any good.</summary>
    private async Task<bool> ServeAsync(Func<string, SocketEnvelope, Task<EnvelopeAck?>> accept, CancellationToken stopping)
    {
        try
        {
            // The socket would open without the bot's token, and a bad one would then go unnoticed until someone needed it.
            await api.CallAsync<ApiReply>(ApiMethod.AuthTest, new { }, stopping);
            var address = await api.CallAsync<ConnectionReply>(ApiMethod.OpenConnection, new { }, stopping);
            var connection = new SocketConnection(accept, settings.PingInterval, logger);
            var hello = await connection.OpenAsync(address.Url, http, stopping);
            ReportHello(hello, expected: IsConnected ? 2 : 1);
            Replace(connection);
            ReportEnding(await connection.Ending.WaitAsync(stopping));
            return connection.HasServed;
        }
        catch (Exception failure) when (failure is PlatformException or WebSocketException or TimeoutException)
        {
            LogNotConnected(failure.Message);
            return false;
        }
    }

    private void Replace(SocketConnection? next)
    {
        if (Interlocked.Exchange(ref current, next) is { } last)
        {
            closing.Add(last.DisposeAsync().AsTask());
        }
    }

    private void ReportHello(SocketEnvelope hello, int expected)
    {
        LogConnected();
        if (hello.NumConnections > expected)
        {
            LogShared(hello.NumConnections);
        }
    }

    private void ReportEnding(string reason)
    {
        if (reason is "link_disabled")
        {
            LogDisabled();
        }
        else
        {
            LogRenewing(reason);
        }
    }

    [LoggerMessage(LogLevel.Information, "Connected to Slack.")]
    private partial void LogConnected();

    [LoggerMessage(LogLevel.Information, "Renewing the connection to Slack ({Reason}).")]
    private partial void LogRenewing(string reason);

    [LoggerMessage(LogLevel.Warning, "Could not connect to Slack, and will try again. {Reason}")]
    private partial void LogNotConnected(string reason);

    [LoggerMessage(LogLevel.Error, "Socket Mode was turned off. Turn it on in the app's settings at https://api.slack.com/apps.")]
    private partial void LogDisabled();

    [LoggerMessage(
        LogLevel.Warning,
        "Slack counts {Count} connections for this app. If another copy of the bot is running, it takes some of the commands.")]
    private partial void LogShared(int count);
}
