using System.Buffers;
using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace TopicBot.Slack;

/// <summary>One socket. Each envelope is acknowledged on the socket that brought it.</summary>
internal sealed partial class Connection(Func<string, Envelope, Task<Acknowledgement?>> accept, ILogger logger) : IAsyncDisposable
{
    private static readonly TimeSpan PingPace = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan LongestOpening = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan LongestClosing = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Settled = TimeSpan.FromSeconds(30);

    // Without a timeout, no answer to a ping is awaited, and a dead link looks like a quiet one.
    private readonly ClientWebSocket socket = new() { Options = { KeepAliveInterval = PingPace, KeepAliveTimeout = PingPace } };
    private readonly TaskCompletionSource<Envelope?> hello = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource<string> ending = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly SemaphoreSlim sending = new(1);
    private readonly UnderWay acknowledgements = new();
    private readonly Stopwatch age = Stopwatch.StartNew();
    private Task reading = Task.CompletedTask;
    private bool hasCarried;

    public bool IsOpen => socket.State is WebSocketState.Open;

    /// <summary>False for one that Slack greets and drops at once, which must not reset the back-off.</summary>
    public bool HasServed => hasCarried || age.Elapsed > Settled;

    /// <summary>
    /// Gives the reason once the socket is lost, or Slack says that it soon will be. Until then it goes on serving.
    /// </summary>
    public Task<string> Ending => ending.Task;

    /// <summary>Returns Slack's greeting. On failure, nothing is left to dispose of.</summary>
    public async Task<Envelope> OpenAsync(Uri address, HttpMessageInvoker http, CancellationToken stopping)
    {
        try
        {
            await socket.ConnectAsync(address, http, stopping).WaitAsync(LongestOpening, stopping);
            reading = ReadAsync();
            return await hello.Task.WaitAsync(LongestOpening, stopping) ?? throw new WebSocketException("Slack hung up at once.");
        }
        catch
        {
            socket.Dispose();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        using var patience = new CancellationTokenSource(LongestClosing);
        await acknowledgements.FinishAsync(patience.Token);
        await SendAsync(() => socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, patience.Token), patience.Token);
        await reading.WaitAsync(patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        socket.Dispose();
    }

    private static bool IsLoss(Exception failure) =>
        failure is WebSocketException or OperationCanceledException or ObjectDisposedException or IOException;

    private async Task ReadAsync()
    {
        var message = new ArrayBufferWriter<byte>();
        try
        {
            while (await socket.ReceiveAsync(
                message.GetMemory(4096), default) is { MessageType: not WebSocketMessageType.Close } part)
            {
                message.Advance(part.Count);
                if (part.EndOfMessage)
                {
                    Receive(message.WrittenSpan);
                    message.ResetWrittenCount();
                }
            }
        }
        catch (Exception failure) when (IsLoss(failure))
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
            switch (Wire.Read<Envelope>(message))
            {
                case { EnvelopeId: { } id } envelope:
                    hasCarried = true;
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

    private async Task AcknowledgeAsync(string id, Task<Acknowledgement?> answer)
    {
        var message = Wire.ToBytes(new { EnvelopeId = id, Payload = await answer });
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
        catch (Exception failure) when (IsLoss(failure))
        {
            ending.TrySetResult("lost");
        }
    }

    [LoggerMessage(LogLevel.Warning, "Skipped {Length} bytes from Slack that were not an envelope.")]
    private partial void LogUnreadable(int length);
}
