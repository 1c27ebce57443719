using System.Net;
using System.Security.Cryptography;
using Discord;
using Discord.Net;
using Discord.WebSocket;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Discord.Rendering;

namespace TopicBot.Discord.Interactions;

/// <summary>Gets the dispatcher's reply to Discord, which wants to hear something within three seconds.</summary>
internal sealed partial class DiscordInteractionHandler(
    IDispatcher dispatcher,
    DiscordRequestReader reader,
    SlashCommandRegistrar command,
    TimeProvider time,
    ILogger<DiscordInteractionHandler> logger)
{
    // The rest of the three seconds is for the way here and back, and for the queue when a whole class clicks at once.
    private static readonly TimeSpan DeferAfter = TimeSpan.FromSeconds(1.2);

    public async Task AnswerAsync(SocketInteraction interaction, CancellationToken cancellation)
    {
        var exchange = new DiscordReplySender(interaction);
        try
        {
            if (interaction is SocketAutocompleteInteraction typing)
            {
                await SuggestAsync(typing, cancellation);
            }
            else
            {
                await ReplyAsync(exchange, cancellation);
            }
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

    private async Task ReplyAsync(DiscordReplySender exchange, CancellationToken cancellation)
    {
        using var deadline = new CancellationTokenSource(DeferAfter, time);
        var work = RunOnOwnThread(() => dispatcher.HandleAsync(reader.Read(exchange.Interaction), cancellation));
        if (!await FinishesBeforeAsync(work, deadline.Token))
        {
            // Even if this fails, shutdown must wait for the work, and the acknowledgement may have arrived all the same.
            await exchange.DeferAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        var reply = await work;
        if (reply is Form form && exchange.CanOpenForm)
        {
            await exchange.OpenAsync(DiscordModalRenderer.From(form));
            return;
        }

        await ShowAsync(exchange, AsScreen(reply));
    }

    private async Task SuggestAsync(SocketAutocompleteInteraction typing, CancellationToken cancellation)
    {
        using var deadline = new CancellationTokenSource(DeferAfter, time);
        var option = typing.Data.Current.Name;
        var work = RunOnOwnThread(() => dispatcher.SuggestAsync(reader.ReadPartial(typing), option, cancellation));

        // Suggestions cannot be deferred, so late ones are dropped.
        var isInTime = await FinishesBeforeAsync(work, deadline.Token);
        var choices = isInTime ? await work : [];
        var results = choices.Select(choice => new AutocompleteResult(ComponentRenderer.Label(choice.Label), choice.Value));
        await typing.RespondAsync(results);
    }

    private async Task ShowAsync(DiscordReplySender exchange, Screen screen) =>
        await exchange.ShowAsync(DiscordMessageLayout.Private(screen, command.Id));

    // The dispatcher blocks while it writes to disk. On the pool, a class clicking at once would leave no thread to defer with.
    private static Task<T> RunOnOwnThread<T>(Func<Task<T>> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap();

    private static async Task<bool> FinishesBeforeAsync(Task work, CancellationToken deadline)
    {
        await work.WaitAsync(deadline)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ForceYielding);
        return work.IsCompleted;
    }

    private static Screen AsScreen(ChatReply reply) => reply switch
    {
        Form form => form.BehindButton(),
        FormRejection rejection => rejection.Screen,
        _ => (Screen)reply,
    };

    private static Screen Apology(Exception failure, string reference)
    {
        if (failure is HttpException { HttpCode: HttpStatusCode.RequestEntityTooLarge })
        {
            return new(new Paragraph($"That file is larger than Discord allows. Try another format, or fewer files at once."));
        }

        return new(
            new Paragraph($"The answer could not be shown. What you did may still have worked, so look before you repeat it."),
            new SmallPrint($"Reference for whoever runs the bot: {RichText.Code(reference)}"));
    }

    [LoggerMessage(LogLevel.Error, "Could not answer a Discord interaction of type {Type}. Reference {Reference}.")]
    private partial void LogUnanswered(Exception exception, InteractionType type, string reference);
}
