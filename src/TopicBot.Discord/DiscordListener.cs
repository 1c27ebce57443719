using System.Collections.Concurrent;
using Discord.WebSocket;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Discord.Connection;
using TopicBot.Discord.Interactions;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord;

/// <summary>Registers <c>/topics</c>, then answers interactions until the host stops.</summary>
internal sealed partial class DiscordListener(
    DiscordSettings settings,
    GatewayConnection gateway,
    SlashCommandRegistrar command,
    DiscordInteractionHandler responder,
    IDispatcher dispatcher,
    ILogger<DiscordListener> logger) : BackgroundService
{
    private const double LongestPauseSeconds = 60;

    private readonly ConcurrentDictionary<Task, bool> pendingAnswers = [];
    private readonly CancellationTokenSource shutdownTimeout = new();

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        if (settings.Problem is { } problem)
        {
            throw new SetupException(problem);
        }

        return base.StartAsync(cancellationToken);
    }

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        var answered = Task.WhenAll(pendingAnswers.Keys);
        await answered.WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await shutdownTimeout.CancelAsync();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await RegisterAsync(stoppingToken);
        await gateway.RunAsync(Accept, stoppingToken);
    }

    // The network may come up after the bot does, so only a refusal ends the attempts.
    private async Task RegisterAsync(CancellationToken stopping)
    {
        for (var pause = 1.0; ; pause = Math.Min(2 * pause, LongestPauseSeconds))
        {
            try
            {
                await command.RegisterAsync(dispatcher.Commands, stopping);
                return;
            }
            catch (PlatformException refusal) when (refusal.Failure is PlatformFailure.Refused)
            {
                throw new SetupException(refusal.Message, refusal);
            }
            catch (PlatformException failure)
            {
                LogWaiting(failure.Message, pause);
                await Task.Delay(TimeSpan.FromSeconds(pause), stopping);
            }
        }
    }

    private void Accept(SocketInteraction interaction)
    {
        var answering = responder.AnswerAsync(interaction, shutdownTimeout.Token);
        pendingAnswers[answering] = true;
        answering.ContinueWith(done => pendingAnswers.TryRemove(done, out _), TaskScheduler.Default);
    }

    [LoggerMessage(LogLevel.Warning, "{Reason} Trying again in {Seconds} s.")]
    private partial void LogWaiting(string reason, double seconds);
}
