using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.Extensions.Logging;
using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Slack.Client;
using TopicBot.Slack.Rendering;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack.Interactions;

/// <summary>
/// Gets the dispatcher's reply to Slack, which allows three seconds to acknowledge, and the same three to open a modal.
/// </summary>
internal sealed partial class SlackInteractionHandler(
    IDispatcher dispatcher,
    SlackRequestReader reader,
    SlackFileSender files,
    PrivateMessageSender messages,
    SlackMessageLayout layout,
    ISlackClient client,
    IClock clock,
    TimeProvider time,
    ILogger<SlackInteractionHandler> logger)
{
    // The rest of the three seconds is for the way here, and for a call back that may need a new connection.
    private static readonly TimeSpan PlaceholderAfter = TimeSpan.FromSeconds(1.2);

    public async Task AnswerAsync(
        SocketEnvelope envelope, TaskCompletionSource<EnvelopeAck?> acknowledgement, CancellationToken cancellation)
    {
        try
        {
            if (SlackInteraction.From(envelope, clock.GetCurrentInstant()) is { } interaction)
            {
                await AnswerAsync(interaction, acknowledgement, cancellation);
            }
        }
        catch (JsonException unreadable)
        {
            LogUnreadable(envelope.Type, unreadable.Path);
        }
        catch (Exception failure)
        {
            LogUnanswered(failure);
        }
        finally
        {
            acknowledgement.TrySetResult(null);
        }
    }

    private async Task AnswerAsync(
        SlackInteraction interaction, TaskCompletionSource<EnvelopeAck?> acknowledgement, CancellationToken cancellation)
    {
        // Only a submission's acknowledgement says anything, so only that one waits for the reply.
        if (interaction is not SubmitInteraction)
        {
            acknowledgement.SetResult(null);
        }

        var exchange = new SlackReplySender(interaction, acknowledgement, client, layout, messages, time, logger);
        using var deadline = new CancellationTokenSource(PlaceholderAfter, time);
        var reply = ReplyAsync(interaction, cancellation);
        await ((Task)reply).WaitAsync(deadline.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!reply.IsCompleted)
        {
            await exchange.HoldAsync(cancellation);
        }

        await exchange.ShowAsync(await reply, cancellation);
    }

    private async Task<ChatReply> ReplyAsync(SlackInteraction interaction, CancellationToken cancellation)
    {
        try
        {
            var (request, uninvited) = await reader.ReadAsync(interaction, cancellation);
            var reply = await DispatchAsync(request, cancellation);
            if (reply is not Screen screen)
            {
                return reply;
            }

            if (uninvited)
            {
                screen = WithInvitation(screen);
            }

            return await files.DeliverAsync(screen, interaction.UserId, cancellation);
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            return Apologise(interaction, failure);
        }
    }

    // The dispatcher blocks while it writes to disk. On the pool, a class clicking at once would leave no thread to answer Slack.
    private Task<ChatReply> DispatchAsync(ChatRequest request, CancellationToken cancellation) => Task.Factory
        .StartNew(
            () => dispatcher.HandleAsync(request, cancellation),
            cancellation,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)
        .Unwrap();

    // From outside a private channel, the bot cannot tell that its creator is an instructor, so a refusal alone would mislead.
    private Screen WithInvitation(Screen screen)
    {
        var longer = screen with { Body = [.. screen.Body, new SmallPrint(RichText.Sentence(SlackAdvice.ChannelHidden))] };
        return layout.Fits(SlackFileSender.AsDelivered(longer)) ? longer : screen;
    }

    private ChatReply Apologise(SlackInteraction interaction, Exception failure)
    {
        var reference = RandomNumberGenerator.GetHexString(6, lowercase: true);
        LogFault(failure, reference);
        var problem = failure is PlatformException ? failure.Message : "Something went wrong on my side. Try again.";
        var screen = new Screen(
            new Paragraph(RichText.Sentence(problem)),
            new SmallPrint($"Reference for whoever runs the bot: {RichText.Code(reference)}"));

        // A form stays open, so that nothing typed is lost.
        if (interaction is SubmitInteraction form && form.State.Values.Keys.FirstOrDefault() is { } field)
        {
            return new FormRejection(field, $"{problem} Reference: {reference}", screen);
        }

        return screen;
    }

    [LoggerMessage(LogLevel.Warning, "Skipped a Slack envelope of type {Type} that could not be read at {Path}.")]
    private partial void LogUnreadable(string? type, string? path);

    [LoggerMessage(LogLevel.Error, "Could not handle a request from Slack. Reference {Reference}.")]
    private partial void LogFault(Exception exception, string reference);

    [LoggerMessage(LogLevel.Error, "Could not show an answer on Slack.")]
    private partial void LogUnanswered(Exception exception);
}
