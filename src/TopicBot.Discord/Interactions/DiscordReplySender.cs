using Discord;
using Discord.Net;
using Discord.WebSocket;
using TopicBot.Chat.Platforms;
using TopicBot.Discord.Connection;
using TopicBot.Discord.Rendering;

namespace TopicBot.Discord.Interactions;

/// <summary>
/// One interaction, and the way its answer must go: in place or as a new private message, at once or as an edit.
/// </summary>
internal sealed class DiscordReplySender(SocketInteraction interaction)
{
    private bool acknowledged;

    public SocketInteraction Interaction => interaction;

    public bool CanOpenForm => !acknowledged && interaction is not SocketModal;

    /// <summary>The message whose control was used, or led to the form that was submitted.</summary>
    private SocketUserMessage? SourceMessage => interaction switch
    {
        SocketMessageComponent click => click.Message,
        SocketModal form => form.Message,
        _ => null,
    };

    private bool ReplacesScreen => SourceMessage?.Flags?.HasFlag(MessageFlags.Ephemeral) is true;

    public Task OpenAsync(Modal modal) => AcknowledgeAsync(() => interaction.RespondWithModalAsync(modal));

    public Task DeferAsync() => AcknowledgeAsync(() => interaction switch
    {
        _ when ReplacesScreen => interaction.DeferAsync(),
        SocketMessageComponent click => click.DeferLoadingAsync(ephemeral: true),
        SocketModal form => form.DeferLoadingAsync(ephemeral: true),
        _ => interaction.DeferAsync(ephemeral: true),
    });

    public async Task ShowAsync(DiscordMessageLayout layout)
    {
        // An upload can outlast the three seconds.
        if (!acknowledged && layout.HasFiles)
        {
            await DeferAsync();
        }

        if (acknowledged)
        {
            await RetryAsync(() => interaction.ModifyOriginalResponseAsync(layout.Replace));
            return;
        }

        await AcknowledgeAsync(() => interaction switch
        {
            SocketMessageComponent click when ReplacesScreen => click.UpdateAsync(layout.Replace),
            SocketModal form when ReplacesScreen => form.UpdateAsync(layout.Replace),
            _ => layout.RespondAsync(interaction),
        });
    }

    private async Task AcknowledgeAsync(Func<Task> respond)
    {
        try
        {
            await RetryAsync(respond);
        }
        catch (HttpException repeat) when (repeat.DiscordCode is DiscordErrorCode.InteractionHasAlreadyBeenAcknowledged)
        {
            // The first attempt arrived after all.
        }

        acknowledged = true;
    }

    // Unlike a post, an answer is safe to repeat: Discord takes one acknowledgement, and an edit made twice is the same edit.
    private static async Task RetryAsync(Func<Task> send)
    {
        try
        {
            await send();
        }
        catch (Exception failure) when (DiscordErrors.Explain(failure) is { Failure: PlatformFailure.Unavailable })
        {
            await send();
        }
    }
}
