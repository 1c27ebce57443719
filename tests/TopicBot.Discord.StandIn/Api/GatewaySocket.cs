using System.Net.WebSockets;
using System.Text.Json.Nodes;
using System.Threading.Channels;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>One connection to the gateway.</summary>
internal sealed class GatewaySocket(WebSocket socket) : IDisposable
{
    private const int LargestFrame = 4096;

    private readonly SemaphoreSlim sending = new(1);
    private readonly CancellationTokenSource closed = new();

    /// <summary>How many came after the first event was read.</summary>
    public int Heartbeats { get; set; }

    /// <summary>Null once the bot has closed the connection.</summary>
    public async Task<JsonNode?> ReceiveAsync(CancellationToken stopping)
    {
        var frame = new byte[LargestFrame];
        for (var length = 0; length < LargestFrame;)
        {
            var part = await socket.ReceiveAsync(frame.AsMemory(length), stopping);
            length += part.Count;
            if (part.MessageType is WebSocketMessageType.Close)
            {
                await CloseAsync((int)WebSocketCloseStatus.NormalClosure);
                return null;
            }

            if (part.EndOfMessage)
            {
                return JsonNode.Parse(frame.AsSpan(0, length));
            }
        }

        await CloseAsync(4002);
        return null;
    }

    public Task SendAsync(byte[] frame) =>
        InTurnAsync(() => socket.SendAsync(frame, WebSocketMessageType.Text, endOfMessage: true, CancellationToken.None));

    /// <summary>Sends the events as they come, until the connection ends.</summary>
    public void Forward(ChannelReader<byte[]> events) => Task.Run(async () =>
    {
        await foreach (var frame in events.ReadAllAsync(closed.Token))
        {
            await SendAsync(frame);
        }
    });

    public Task CloseAsync(int? code)
    {
        closed.Cancel();
        if (code is null)
        {
            socket.Abort();
        }

        return InTurnAsync(() => socket.CloseOutputAsync((WebSocketCloseStatus)(code ?? 0), null, CancellationToken.None));
    }

    public void Dispose()
    {
        closed.Cancel();
        socket.Dispose();
    }

    private async Task InTurnAsync(Func<Task> send)
    {
        await sending.WaitAsync();
        try
        {
            if (socket.State is WebSocketState.Open or WebSocketState.CloseReceived)
            {
                await send();
            }
        }
        finally
        {
            sending.Release();
        }
    }
}
