using System.Net;
using System.Text.RegularExpressions;
using Discord;
using Discord.Net;
using Discord.WebSocket;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Hosting;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord.Connection;

/// <summary>The connection over which interactions arrive. Discord.Net restores it, even where that cannot help.</summary>
internal sealed partial class GatewayConnection(DiscordSettings settings, ILogger<GatewayConnection> logger) : IDisposable
{
    private static readonly TimeSpan CloseTimeout = TimeSpan.FromSeconds(5);

    private readonly DiscordSocketClient client = new DiscordSocketClient(new DiscordSocketConfig
    {
        RestClientProvider = _ => new DiscordHttpTransport(settings.ApiUrl),

        // Listing members needs its intent turned on in the portal, but not asked for here, where a refusal is fatal.
        GatewayIntents = GatewayIntents.Guilds,

        // Otherwise a computer whose clock runs three seconds fast answers nothing.
        UseInteractionSnowflakeDate = false,
        ResponseInternalTimeCheck = false,
        LogLevel = LogSeverity.Warning,
    }).KeepingTextVerbatim();

    public bool IsConnected => client.ConnectionState is ConnectionState.Connected;

    /// <summary>Listens until stopped, or until Discord refuses for good, which throws <see cref="SetupException"/>.</summary>
    /// <param name="accept">Must return at once, since the next interaction waits for it.</param>
    public async Task RunAsync(Action<SocketInteraction> accept, CancellationToken stopping)
    {
        var ended = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using var stop = stopping.Register(() => ended.TrySetResult());
        client.Log += entry => AsCompletedTask(() => RelayLog(entry));
        client.Ready += () =>
            AsCompletedTask(() => LogConnected(client.Guilds.Count, DiscordAdvice.InviteLink(client.CurrentUser.Id)));
        client.InteractionCreated += interaction => AsCompletedTask(() => accept(interaction));
        client.Disconnected += cause => AsCompletedTask(() =>
        {
            if (FatalAdvice(cause) is { } advice)
            {
                ended.TrySetException(new SetupException(advice, cause));
            }
        });

        await client.LoginAsync(TokenType.Bot, settings.Token, validateToken: false);
        await client.StartAsync();
        try
        {
            await ended.Task;
        }
        finally
        {
            await CloseAsync();
        }
    }

    public void Dispose() => client.Dispose();

    /// <summary>What to tell the operator, or null if connecting again may help.</summary>
    private static string? FatalAdvice(Exception? cause) => cause switch
    {
        null => null,
        HttpException { HttpCode: HttpStatusCode.Unauthorized } or WebSocketClosedException { CloseCode: 4004 } =>
            DiscordAdvice.BadToken,
        WebSocketClosedException { CloseCode: 4010 or 4011 } =>
            "The bot is in more Discord servers than one connection may serve. Remove it from some, or run a second bot.",
        WebSocketClosedException { CloseCode: 4014 } =>
            "Discord refused the bot's intents (close code 4014). TopicBot asks for no privileged one, "
            + "so look for a proxy at Discord__ApiUrl that adds some.",
        WebSocketClosedException { CloseCode: 4006 or 4012 or 4013 } closed =>
            $"Discord ended the connection for good (close code {closed.CloseCode}). Update TopicBot and start it again.",
        _ => FatalAdvice(cause.InnerException),
    };

    private static Task AsCompletedTask(Action action)
    {
        action();
        return Task.CompletedTask;
    }

    // StopAsync only begins to close.
    private async Task CloseAsync()
    {
        var closed = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        client.Disconnected += _ => AsCompletedTask(() => closed.TrySetResult());
        var wasOpen = IsConnected;
        await client.StopAsync();
        if (wasOpen)
        {
            await closed.Task.WaitAsync(CloseTimeout).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private void RelayLog(LogMessage entry)
    {
        // Discord asks for a new connection every few hours, and stopping cancels the current one.
        if (entry.Exception is not (GatewayReconnectException or OperationCanceledException))
        {
            LogTrouble(entry.Exception, InteractionToken().Replace(entry.Message ?? "The connection was lost.", "…"));
        }
    }

    [GeneratedRegex(@"(?<=(interactions|webhooks)/)\S+")]
    private static partial Regex InteractionToken();

    [LoggerMessage(LogLevel.Information, "Connected to Discord, in {Servers} servers. To add the bot to a server, open {Invite}")]
    private partial void LogConnected(int servers, string invite);

    [LoggerMessage(LogLevel.Warning, "Discord: {Trouble}")]
    private partial void LogTrouble(Exception? exception, string trouble);
}
