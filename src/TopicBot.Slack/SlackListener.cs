using Microsoft.Extensions.Hosting;
using TopicBot.Chat.Hosting;

namespace TopicBot.Slack;

/// <summary>Answers Slack until the host stops, then finishes what is under way.</summary>
internal sealed class SlackListener(SlackSettings settings, ISlackClient client, Responder responder) : BackgroundService
{
    private readonly UnderWay answers = new();
    private readonly CancellationTokenSource outOfTime = new();

    public override Task StartAsync(CancellationToken cancellationToken) =>
        settings.Problem is { } problem ? throw new SetupException(problem) : base.StartAsync(cancellationToken);

    public override async Task StopAsync(CancellationToken cancellationToken)
    {
        await base.StopAsync(cancellationToken);
        await answers.FinishAsync(cancellationToken);
        await outOfTime.CancelAsync();
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) => client.ListenAsync(Accept, stoppingToken);

    private Task<Acknowledgement?> Accept(Envelope envelope)
    {
        var acknowledgement = new TaskCompletionSource<Acknowledgement?>(TaskCreationOptions.RunContinuationsAsynchronously);
        answers.Add(Task.Run(() => responder.AnswerAsync(envelope, acknowledgement, outOfTime.Token)));
        return acknowledgement.Task;
    }
}
