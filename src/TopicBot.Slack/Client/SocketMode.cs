using System.Net.WebSockets;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Platforms;

namespace TopicBot.Slack;

/// <summary>The one loop that keeps a connection to Slack open, and opens the next before it lets go of the last.</summary>
internal sealed partial class SocketMode(WebApi api, HttpMessageInvoker http, ILogger logger)
{
    private const double FirstPauseSeconds = 0.25;
    private const double LongestPauseSeconds = 60;

    private readonly UnderWay closing = new();
    private volatile Connection? current;

    public bool IsConnected => current is { IsOpen: true };

    public async Task RunAsync(Func<string, Envelope, Task<Acknowledgement?>> accept, CancellationToken stopping)
    {
        try
        {
            for (var failures = 0; ; failures = await ServeAsync(accept, stopping) ? 0 : failures + 1)
            {
                await Task.Delay(Pause(failures), stopping);
            }
        }
        finally
        {
            Replace(null);
            await closing.FinishAsync(CancellationToken.None);
        }
    }

    // Spread a little, so that bots that lost Slack together do not come back together.
    internal static TimeSpan Pause(int failures) => failures == 0 ? TimeSpan.Zero : TimeSpan.FromSeconds(
        Math.Min(FirstPauseSeconds * Math.Pow(2, failures - 1), LongestPauseSeconds) * (1 - Random.Shared.NextDouble() / 4));

    /// <summary>Returns when the next connection is due, and tells whether this one did any good.</summary>
    private async Task<bool> ServeAsync(Func<string, Envelope, Task<Acknowledgement?>> accept, CancellationToken stopping)
    {
        try
        {
            // The socket would open without the bot's token, and a bad one would then go unnoticed until someone needed it.
            await api.CallAsync<ApiReply>(Method.AuthTest, new { }, stopping);
            var address = await api.CallAsync<ConnectionReply>(Method.OpenConnection, new { }, stopping);
            var connection = new Connection(accept, logger);
            var hello = await connection.OpenAsync(address.Url, http, stopping);
            Greet(hello, expected: IsConnected ? 2 : 1);
            Replace(connection);
            Explain(await connection.Ending.WaitAsync(stopping));
            return connection.HasServed;
        }
        catch (Exception failure) when (failure is PlatformException or WebSocketException or TimeoutException)
        {
            LogNotConnected(failure.Message);
            return false;
        }
    }

    private void Replace(Connection? next)
    {
        if (Interlocked.Exchange(ref current, next) is { } last)
        {
            closing.Add(last.DisposeAsync().AsTask());
        }
    }

    private void Greet(Envelope hello, int expected)
    {
        LogConnected();
        if (hello.NumConnections > expected)
        {
            LogShared(hello.NumConnections);
        }
    }

    private void Explain(string reason)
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
