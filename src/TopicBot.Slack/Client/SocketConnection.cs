using System.Buffers;
using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace TopicBot.Slack.Client;

/// <summary>One socket. Each envelope is acknowledged on the socket that brought it.</summary>
internal sealed partial class SocketConnection(
    Func<string, SocketEnvelope, Task<EnvelopeAck?>> accept, TimeSpan pingInterval, ILogger logger) : IAsyncDisposable
{
    private static readonly TimeSpan OpenTimeout = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan CloseTimeout = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan StableAge = TimeSpan.FromSeconds(30);

    // Without a timeout, no answer to a ping is awaited, and a dead link looks like a quiet one.
    private readonly ClientWebSocket socket = new()
    {
        Options = { KeepAliveInterval = pingInterval, KeepAliveTimeout = pingInterval },
    };

    private readonly TaskCompletionSource<SocketEnvelope?> hello = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource<string> ending = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly SemaphoreSlim sending = new(1);
    private readonly PendingTasks acknowledgements = new();
    private readonly Stopwatch age = Stopwatch.StartNew();
    private Task reading = Task.CompletedTask;
    private bool hasCarriedEnvelope;

    public bool IsOpen => socket.State is WebSocketState.Open;

    /// <summary>False for one that Slack greets and drops at once, which must not reset the back-off.</summary>
    public bool HasServed => hasCarriedEnvelope || age.Elapsed > StableAge;

    /// <summary>
    /// Gives the reason once the socket is lost, or Slack says that it soon will be. Until then it goes on serving.
    /// </summary>
    public Task<string> Ending => ending.Task;

    /// <summary>Returns Slack's greeting. On failure, nothing is left to dispose of.</summary>
    public async Task<SocketEnvelope> OpenAsync(Uri address, HttpMessageInvoker http, CancellationToken stopping)
    {
        try
        {
            await socket.ConnectAsync(address, http, stopping).WaitAsync(OpenTimeout, stopping);
            reading = ReadAsync();
            return await hello.Task.WaitAsync(OpenTimeout, stopping) ?? throw new WebSocketException("Slack hung up at once.");
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        using var timeout = new CancellationTokenSource(CloseTimeout);
        await acknowledgements.FinishAsync(timeout.Token);
        await SendAsync(() => socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, timeout.Token), timeout.Token);
        await reading.WaitAsync(timeout.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        socket.Dispose();
    }

    private static bool IsConnectionLoss(Exception failure) =>
        failure is WebSocketException or OperationCanceledException or ObjectDisposedException or IOException;

    private async Task ReadAsync()
    {
        var message = new ArrayBufferWriter<byte>();
        try
        {
            while (true)
            {
                var part = await socket.ReceiveAsync(message.GetMemory(4096), CancellationToken.None);
                if (part.MessageType is WebSocketMessageType.Close)
                {
                    return;
                }

                message.Advance(part.Count);
                if (part.EndOfMessage)
                {
                    Receive(message.WrittenSpan);
                    message.ResetWrittenCount();
                }
            }
        }
        catch (Exception failure) when (IsConnectionLoss(failure))
        {
            ending.TrySetResult("lost");
        }
        finally
        {
            hello.TrySetResult(null);
            ending.TrySetResult("closed");
        }
    }

    private void Receive(ReadOnlySpan<byte> message)
    {
        try
        {
            switch (SlackJson.Read<SocketEnvelope>(message))
            {
                case { EnvelopeId: { } id } envelope:
                    hasCarriedEnvelope = true;
                    acknowledgements.Add(AcknowledgeAsync(id, accept(id, envelope)));
                    break;
                case { Type: "hello" } greeting:
                    hello.TrySetResult(greeting);
                    break;
                case { Type: "disconnect" } notice:
                    ending.TrySetResult(notice.Reason ?? "no reason given");
                    break;
            }
        }
        catch (JsonException)
        {
            LogUnreadable(message.Length);
        }
    }

    private async Task AcknowledgeAsync(string id, Task<EnvelopeAck?> answer)
    {
        var message = SlackJson.ToBytes(new { EnvelopeId = id, Payload = await answer });
        await SendAsync(
            () => socket.SendAsync(message, WebSocketMessageType.Text, endOfMessage: true, CancellationToken.None), default);
    }

    private async Task SendAsync(Func<Task> send, CancellationToken cancellation)
    {
        try
        {
            await sending.WaitAsync(cancellation);
            try
            {
                await send();
            }
            finally
            {
                sending.Release();
            }
        }
        catch (Exception failure) when (IsConnectionLoss(failure))
        {
            ending.TrySetResult("lost");
        }
    }

    [LoggerMessage(LogLevel.Warning, "Skipped {Length} bytes from Slack that were not an envelope.")]
    private partial void LogUnreadable(int length);
}
