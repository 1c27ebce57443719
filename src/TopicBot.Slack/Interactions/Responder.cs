using System.Security.Cryptography;
using System.Text.Json;
using Microsoft.Extensions.Logging;
using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;

namespace TopicBot.Slack;

/// <summary>
/// Gets the dispatcher's reply to Slack, which allows three seconds to acknowledge, and the same three to open a modal.
/// </summary>
internal sealed partial class Responder(
    IDispatcher dispatcher,
    RequestReader reader,
    FileSender files,
    PrivateMessages messages,
    Layout layout,
    ISlackClient client,
    IClock clock,
    ILogger<Responder> logger)
{
    // The rest of the three seconds is for the way here, and for a call back that may need a new connection.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1.2);

    public async Task AnswerAsync(
        Envelope envelope, TaskCompletionSource<Acknowledgement?> acknowledgement, CancellationToken cancellation)
    {
        try
        {
            if (Interaction.From(envelope, clock.GetCurrentInstant()) is { } interaction)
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
        Interaction interaction, TaskCompletionSource<Acknowledgement?> acknowledgement, CancellationToken cancellation)
    {
        // Only a submission's acknowledgement says anything, so only that one waits for the reply.
        if (interaction is not Submission)
        {
            acknowledgement.SetResult(null);
        }

        var exchange = new Exchange(interaction, acknowledgement, client, layout, messages, logger);
        var reply = ReplyAsync(interaction, cancellation);
        await ((Task)reply).WaitAsync(Patience, CancellationToken.None).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (!reply.IsCompleted)
        {
            await exchange.HoldAsync(cancellation);
        }

        await exchange.ShowAsync(await reply, cancellation);
    }

    private async Task<ChatReply> ReplyAsync(Interaction interaction, CancellationToken cancellation)
    {
        try
        {
            var (request, uninvited) = await reader.ReadAsync(interaction, cancellation);
            var reply = await DispatchAsync(request, cancellation);
            return reply is Screen screen
                ? await files.DeliverAsync(uninvited ? WithInvitation(screen) : screen, interaction.UserId, cancellation)
                : reply;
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
    private Screen WithInvitation(Screen screen) =>
        screen with { Body = [.. screen.Body, new SmallPrint(RichText.Sentence(Advice.Uninvited))] } is var longer
        && layout.Fits(FileSender.AsDelivered(longer))
            ? longer
            : screen;

    private ChatReply Apologise(Interaction interaction, Exception failure)
    {
        var reference = RandomNumberGenerator.GetHexString(6, lowercase: true);
        LogFault(failure, reference);
        var problem = failure is PlatformException ? failure.Message : "Something went wrong on my side. Try again.";
        var screen = new Screen(
            new Paragraph(RichText.Sentence(problem)), new SmallPrint($"Reference for whoever runs the bot: {RichText.Code(reference)}"));

        // A form stays open, so that nothing typed is lost.
        return interaction is Submission form && form.State.Values.Keys.FirstOrDefault() is { } field
            ? new FormRejection(field, $"{problem} Reference: {reference}", screen)
            : screen;
    }

    [LoggerMessage(LogLevel.Warning, "Skipped a Slack envelope of type {Type} that could not be read at {Path}.")]
    private partial void LogUnreadable(string? type, string? path);

    [LoggerMessage(LogLevel.Error, "Could not handle a request from Slack. Reference {Reference}.")]
    private partial void LogFault(Exception exception, string reference);

    [LoggerMessage(LogLevel.Error, "Could not show an answer on Slack.")]
    private partial void LogUnanswered(Exception exception);
}
