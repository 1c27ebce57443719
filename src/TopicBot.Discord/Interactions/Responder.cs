using System.Net;
using System.Security.Cryptography;
using Discord;
using Discord.Net;
using Discord.WebSocket;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;

namespace TopicBot.Discord;

/// <summary>Gets the dispatcher's reply to Discord, which wants to hear something within three seconds.</summary>
internal sealed partial class Responder(
    IDispatcher dispatcher, RequestReader reader, SlashCommand command, ILogger<Responder> logger)
{
    // The rest of the three seconds is for the way here and back, and for the queue when a whole class clicks at once.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1.2);

    public async Task AnswerAsync(SocketInteraction interaction, CancellationToken cancellation)
    {
        var exchange = new Exchange(interaction);
        try
        {
            await (interaction is SocketAutocompleteInteraction typing
                ? SuggestAsync(typing, cancellation)
                : ReplyAsync(exchange, cancellation));
        }
        catch (Exception failure)
        {
            var reference = RandomNumberGenerator.GetHexString(6, lowercase: true);
            LogUnanswered(failure, interaction.Type, reference);
            if (interaction is not SocketAutocompleteInteraction)
            {
                await ShowAsync(exchange, Apology(failure, reference)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private async Task ReplyAsync(Exchange exchange, CancellationToken cancellation)
    {
        var work = Start(() => dispatcher.HandleAsync(reader.Read(exchange.Interaction), cancellation));
        if (!await IsQuickAsync(work))
        {
            // Even if this fails, shutdown must wait for the work, and the acknowledgement may have arrived all the same.
            await exchange.DeferAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        await (await work switch
        {
            Form form when exchange.CanOpenForm => exchange.OpenAsync(Modals.From(form)),
            Form form => ShowAsync(exchange, form.BehindButton()),
            FormRejection rejection => ShowAsync(exchange, rejection.Screen),
            var screen => ShowAsync(exchange, (Screen)screen),
        });
    }

    private async Task SuggestAsync(SocketAutocompleteInteraction typing, CancellationToken cancellation)
    {
        var work = Start(() => dispatcher.SuggestAsync(reader.ReadPartial(typing), typing.Data.Current.Name, cancellation));
        var choices = await IsQuickAsync(work) ? await work : [];
        await typing.RespondAsync(choices.Select(choice => new AutocompleteResult(Controls.Label(choice.Label), choice.Value)));
    }

    private async Task ShowAsync(Exchange exchange, Screen screen) =>
        await exchange.ShowAsync(Layout.Private(screen, command.Id));

    // The dispatcher blocks while it writes to disk. On the pool, a class clicking at once would leave no thread to defer with.
    private static Task<T> Start<T>(Func<Task<T>> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap();

    private static async Task<bool> IsQuickAsync(Task work)
    {
        await work.WaitAsync(Patience)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
        return work.IsCompleted;
    }

    private static Screen Apology(Exception failure, string reference) =>
        failure is HttpException { HttpCode: HttpStatusCode.RequestEntityTooLarge }
            ? new(new Paragraph($"That file is larger than Discord allows. Try another format, or fewer files at once."))
            : new(
                new Paragraph(
                    $"The answer could not be shown. What you did may still have worked, so look before you repeat it."),
                new SmallPrint($"Reference for whoever runs the bot: {RichText.Code(reference)}"));

    [LoggerMessage(LogLevel.Error, "Could not answer a Discord interaction of type {Type}. Reference {Reference}.")]
    private partial void LogUnanswered(Exception exception, InteractionType type, string reference);
}
