using System.Net.Http.Json;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using TopicBot.Discord.StandIn;

namespace TopicBot.Discord.Tests.Support;

/// <summary>A bot with no library, and so free to send what Discord.Net would not.</summary>
internal sealed class RawBot(DiscordStandIn discord) : IDisposable
{
    private readonly ClientWebSocket socket = new() { Options = { Proxy = null } };
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false })
    {
        BaseAddress = new(discord.ApiUrl),
        DefaultRequestHeaders = { Authorization = new("Bot", discord.Portal.Token) },
    };

    public int? CloseCode => (int?)socket.CloseStatus;

    public async Task<int> SendAsync(string method, string path, object body = null)
    {
        using var request = new HttpRequestMessage(new(method), path)
        {
            Content = body is null ? null : JsonContent.Create(body),
        };
        await (request.Content?.LoadIntoBufferAsync() ?? Task.CompletedTask);
        using var response = await http.SendAsync(request);
        return (int)response.StatusCode;
    }

    public async Task IdentifyAsync(string token, int intents)
    {
        await socket.ConnectAsync(new(discord.ApiUrl.Replace("http", "ws")), default);
        var identify = JsonSerializer.SerializeToUtf8Bytes(new { op = 2, d = new { token, intents } });
        await socket.SendAsync(identify, WebSocketMessageType.Text, endOfMessage: true, default);
    }

    /// <summary>The data of the next event of that name, or null if the gateway closes first.</summary>
    public async Task<JsonNode> ReceiveAsync(string name)
    {
        var buffer = new byte[1 << 16];
        while (await socket.ReceiveAsync(buffer, default) is { MessageType: WebSocketMessageType.Text } received)
        {
            if (JsonNode.Parse(buffer.AsSpan(0, received.Count)) is var frame && (string)frame["t"] == name)
            {
                return frame["d"];
            }
        }

        return null;
    }

    public void Dispose()
    {
        socket.Dispose();
        http.Dispose();
    }
}
