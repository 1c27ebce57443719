using System.Buffers;
using System.Collections.Concurrent;
using System.Net.WebSockets;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace TopicBot.Slack.StandIn.Server;

/// <summary>One connection from the app.</summary>
internal sealed class AppSocket(WebSocket socket, HttpContext context) : IDisposable
{
    // Small enough that a modal's payload arrives in pieces.
    private const int LongestFrame = 8192;

    private readonly ConcurrentDictionary<string, Action<JsonObject?>> unacknowledged = [];
    private readonly TaskCompletionSource ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly SemaphoreSlim sending = new(1);

    public void Cut()
    {
        // The context is not ours to touch once its request has ended.
        lock (ended)
        {
            if (!ended.Task.IsCompleted)
            {
                context.Abort();
            }
        }
    }

    public Task SendAsync(JsonObject message) => SendAsync(message.Write());

    public async Task SendAsync(string message)
    {
        var bytes = Encoding.UTF8.GetBytes(message);
        await sending.WaitAsync();
        try
        {
            for (var start = 0; start < bytes.Length; start += LongestFrame)
            {
                var end = Math.Min(start + LongestFrame, bytes.Length);
                await socket.SendAsync(bytes.AsMemory(start..end), WebSocketMessageType.Text, end == bytes.Length, default);
            }
        }
        finally
        {
            sending.Release();
        }
    }

    public async Task ExchangeAsync(JsonObject envelope, Action<JsonObject?> onAcknowledged)
    {
        var acknowledged = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        unacknowledged[envelope.Text("envelope_id")!] = onAcknowledged + (_ => acknowledged.SetResult());
        await SendAsync(envelope);
        await Task.WhenAny(acknowledged.Task, ended.Task).WaitAsync(TimeSpan.FromMinutes(1));
        if (!acknowledged.Task.IsCompleted)
        {
            throw new IOException("The connection ended before the app acknowledged.");
        }
    }

    /// <summary>Returns when the app closes the connection.</summary>
    public async Task ReadAsync()
    {
        var message = new ArrayBufferWriter<byte>();
        while (await socket.ReceiveAsync(
            message.GetMemory(LongestFrame), default) is { MessageType: WebSocketMessageType.Text } part)
        {
            message.Advance(part.Count);
            if (part.EndOfMessage)
            {
                var said = JsonNode.Parse(message.WrittenSpan)!;
                unacknowledged.TryRemove(said.Text("envelope_id") ?? "", out var waiting);
                waiting?.Invoke(said["payload"] is JsonObject { Count: > 0 } payload ? payload : null);
                message.ResetWrittenCount();
            }
        }
    }

    public void Dispose()
    {
        lock (ended)
        {
            ended.TrySetResult();
        }
    }
}
