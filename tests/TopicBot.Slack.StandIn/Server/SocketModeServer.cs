using System.Collections.Concurrent;
using System.Net.WebSockets;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using TopicBot.Testing;

namespace TopicBot.Slack.StandIn.Server;

/// <summary>Slack's end of Socket Mode.</summary>
internal sealed class SocketModeServer(World world)
{
    private readonly ConcurrentDictionary<string, bool> tickets = [];
    private readonly ConcurrentDictionary<AppSocket, int> links = [];
    private int opened;
    private bool deafenNext;

    /// <summary>How many connections there have been.</summary>
    public int Opened => opened;

    /// <summary>The open connections, oldest first.</summary>
    public IReadOnlyList<AppSocket> Live => [.. links.ToArray().OrderBy(link => link.Value).Select(link => link.Key)];

    /// <summary>An address that is good for one connection.</summary>
    public string NewAddress()
    {
        var ticket = world.NewId('W');
        tickets[ticket] = true;
        return $"ws://{world.Address.Authority}/link/{ticket}";
    }

    /// <summary>The next connection greets the app and then hears nothing, pings included, as when a router forgets it.</summary>
    public void DeafenNext() => deafenNext = true;

    /// <summary>Drops every connection without a word.</summary>
    public void Cut()
    {
        foreach (var link in Live)
        {
            links.TryRemove(link, out _);
            link.Cut();
        }
    }

    public async Task<AppSocket> NewestAsync()
    {
        AppSocket? newest = null;
        await Eventually.True(() => (newest = Live is [.., var last] ? last : null) is not null, "the app connected to Slack");
        return newest!;
    }

    /// <summary>Sends an envelope, and returns once the app has acknowledged it.</summary>
    /// <param name="follow">Acts on the acknowledgement's payload, as soon as it arrives.</param>
    public Task DeliverAsync(JsonObject envelope, AppSocket over, Action<JsonObject?>? follow = null)
    {
        var sentAt = world.DeadlineTime.GetTimestamp();
        return over.ExchangeAsync(envelope, payload =>
        {
            var waited = world.DeadlineTime.GetElapsedTime(sentAt);
            lock (world.Gate)
            {
                try
                {
                    follow?.Invoke(payload);
                    Judge(envelope, payload, waited);
                }
                catch (SlackRefusal refusal)
                {
                    world.Mistakes.Add($"acknowledgement: {refusal.Message}: {refusal.Mistake}");
                }
            }
        });
    }

    public async Task ServeAsync(HttpContext context, string ticket)
    {
        if (!context.WebSockets.IsWebSocketRequest || !tickets.TryRemove(ticket, out _))
        {
            await context.ReplyAsync(StatusCodes.Status401Unauthorized, "This address is unknown or used.");
            return;
        }

        using var socket = await context.WebSockets.AcceptWebSocketAsync();
        using var link = new AppSocket(socket, context);
        try
        {
            var isDeaf = Interlocked.Exchange(ref deafenNext, false);
            await link.SendAsync(Envelopes.Hello(links.Count + 1));
            links[link] = Interlocked.Increment(ref opened);
            await (isDeaf ? Task.Delay(Timeout.Infinite, context.RequestAborted) : link.ReadAsync());
            links.TryRemove(link, out _);
            await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, default);
        }
        catch (Exception lost) when (lost is WebSocketException or OperationCanceledException or IOException)
        {
            links.TryRemove(link, out _);
        }
    }

    private void Judge(JsonObject envelope, JsonObject? payload, TimeSpan waited)
    {
        if (waited > world.AnswerWindow)
        {
            throw new SlackRefusal("operation_timeout", $"came after {waited.TotalSeconds:F1} s");
        }

        if (payload is not null && !envelope.Flag("accepts_response_payload"))
        {
            throw new SlackRefusal("invalid_payload", "a payload where none is accepted");
        }
    }
}
