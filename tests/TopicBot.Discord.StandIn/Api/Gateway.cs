using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using TopicBot.Discord.StandIn.Rules;
using TopicBot.Discord.StandIn.State;
using TopicBot.Testing;
using Outbox = System.Threading.Channels.Channel<byte[]>;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>The bot's session. Events wait in it while the connection is down, for a bot that resumes.</summary>
internal sealed class Gateway(World world, Traffic traffic)
{
    private const int MembersIntent = 1 << 1;
    private const int OtherPrivilegedIntents = 1 << 8 | 1 << 15;

    private readonly Payloads payloads = new(world);
    private Outbox? events;
    private int sequence;
    private GatewaySocket? current;

    private enum Op
    {
        Dispatch = 0,
        Heartbeat = 1,
        Identify = 2,
        Presence = 3,
        Resume = 6,
        InvalidSession = 9,
        Hello = 10,
        HeartbeatAck = 11,
    }

    /// <summary>How many sessions were begun, of which Discord allows 1,000 a day.</summary>
    public int Sessions { get; private set; }

    public bool IsBotConnected => Volatile.Read(ref current) is not null;

    public PausePoint BeforeHello { get; } = new();

    public static object Directions(HostString host) => new
    {
        url = $"ws://{host}",
        shards = 1,
        session_start_limit = new { total = 1000, remaining = 1000, reset_after = 0, max_concurrency = 1 },
    };

    /// <summary>The caller holds the world's gate.</summary>
    public void Dispatch(string name, object data) =>
        events?.Writer.TryWrite(
            JsonSerializer.SerializeToUtf8Bytes(new { op = Op.Dispatch, s = ++sequence, t = name, d = data }));

    /// <summary>
    /// Asks for a heartbeat, as Discord may: a bot that was killed gives none, though its socket may look open.
    /// </summary>
    public async Task WaitForBotAsync()
    {
        GatewaySocket? asked = null;
        var heard = 0;
        await Eventually.True(
            () =>
            {
                lock (world.Gate)
                {
                    if (current is not null && current != asked)
                    {
                        (asked, heard) = (current, current.Heartbeats);
                        events!.Writer.TryWrite(Frame(Op.Heartbeat, null));
                    }

                    return current is not null && current.Heartbeats > heard;
                }
            },
            "a bot is connected to the Discord stand-in");
    }

    /// <summary>Ends the connection with a close code or, with none, as a failing network does.</summary>
    public Task DropAsync(int? code, bool resumable)
    {
        lock (world.Gate)
        {
            var dropped = current;
            (current, events) = (null, resumable ? events : null);
            return dropped?.CloseAsync(code) ?? Task.CompletedTask;
        }
    }

    public async Task ServeAsync(HttpContext context, CancellationToken stopping)
    {
        using var socket = new GatewaySocket(await context.WebSockets.AcceptWebSocketAsync());
        var sends = new RateLimit(world.Clock, 120, TimeSpan.FromSeconds(60));
        try
        {
            await BeforeHello.PassAsync();
            await socket.SendAsync(Frame(Op.Hello, new { heartbeat_interval = 41_250 }));
            while (await socket.ReceiveAsync(stopping) is { } frame)
            {
                await (sends.Take() is null ? HandleAsync(socket, frame, context.Request.Host) : RefuseAsync(socket, 4008));
            }
        }
        catch (Exception gone) when (gone is WebSocketException or OperationCanceledException)
        {
            // A bot that is killed says no goodbye.
        }
        finally
        {
            Interlocked.CompareExchange(ref current, null, socket);
        }
    }

    private static byte[] Frame(Op op, object? data) => JsonSerializer.SerializeToUtf8Bytes(new { op, d = data });

    private Task HandleAsync(GatewaySocket socket, JsonNode frame, HostString host)
    {
        var data = frame["d"]!;
        lock (world.Gate)
        {
            switch ((Op?)frame.Number("op"))
            {
                case Op.Heartbeat:
                    socket.Heartbeats += data is null ? 0 : 1;
                    return socket.SendAsync(Frame(Op.HeartbeatAck, null));
                case Op.Identify or Op.Resume when data.Text("token")?.Replace("Bot ", "") != world.Portal.Token:
                    return socket.CloseAsync(4004);
                case Op.Identify when (data.Number("intents")
                    & (OtherPrivilegedIntents | (world.Portal.MembersIntent ? 0 : MembersIntent))) > 0:
                    return socket.CloseAsync(4014);
                case Op.Identify:
                    Begin(host);
                    return AttachAsync(socket);
                case Op.Resume when events is null || data.Text("session_id") != $"{Sessions}":
                    return socket.SendAsync(Frame(Op.InvalidSession, false));
                case Op.Resume:
                    Dispatch("RESUMED", new { });
                    return AttachAsync(socket);
                case Op.Presence:
                    return Task.CompletedTask;
                default:
                    return RefuseAsync(socket, 4001);
            }
        }
    }

    private void Begin(HostString host)
    {
        (events, sequence) = (System.Threading.Channels.Channel.CreateUnbounded<byte[]>(), 0);
        Dispatch("READY", payloads.Ready($"{++Sessions}", $"ws://{host}"));
        world.Guilds.ForEach(guild => Dispatch("GUILD_CREATE", payloads.Guild(guild)));
    }

    private Task AttachAsync(GatewaySocket socket)
    {
        current = socket;
        socket.Forward(events!.Reader);
        return Task.CompletedTask;
    }

    private Task RefuseAsync(GatewaySocket socket, int code)
    {
        traffic.Refuse($"The gateway closed with {code}.");
        return socket.CloseAsync(code);
    }
}
