using Microsoft.Extensions.Hosting;
using TopicBot.Chat.Hosting;
using TopicBot.Slack.Client;
using TopicBot.Slack.Interactions;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack;

/// <summary>Answers Slack until the host stops, then finishes what is under way.</summary>
internal sealed class SlackListener(
    SlackSettings settings, ISlackClient client, SlackInteractionHandler responder) : BackgroundService
{
    private readonly PendingTasks answers = new();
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
        await answers.FinishAsync(cancellationToken);
        await shutdownTimeout.CancelAsync();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => client.ListenAsync(Accept, stoppingToken);

    private Task<EnvelopeAck?> Accept(SocketEnvelope envelope)
    {
        var acknowledgement = new TaskCompletionSource<EnvelopeAck?>(TaskCreationOptions.RunContinuationsAsynchronously);
        answers.Add(Task.Run(() => responder.AnswerAsync(envelope, acknowledgement, shutdownTimeout.Token)));
        return acknowledgement.Task;
    }
}
