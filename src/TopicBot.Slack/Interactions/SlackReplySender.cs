using Microsoft.Extensions.Logging;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Slack.BlockKit;
using TopicBot.Slack.Client;
using TopicBot.Slack.Rendering;

namespace TopicBot.Slack.Interactions;

/// <summary>
/// One interaction, and the way its answer must go. Slack lets an app close a modal only in acknowledging its submission,
/// so at any other time, the answer to what happens in a modal stays in that modal.
/// </summary>
internal sealed partial class SlackReplySender(
    SlackInteraction interaction,
    TaskCompletionSource<EnvelopeAck?> acknowledgement,
    ISlackClient client,
    SlackMessageLayout layout,
    PrivateMessageSender messages,
    TimeProvider time,
    ILogger logger)
{
    // An acknowledgement goes by the socket and an update by HTTP. If the update won, the placeholder would replace the answer.
    private static readonly TimeSpan HeadStart = TimeSpan.FromSeconds(1);

    private string? triggerId = interaction.TriggerId;
    private string? viewId = interaction.View?.Id;

    private string? Title => interaction.View?.Title.Text;

    private string Metadata => SlackJson.ToText(interaction.Origin);

    private bool IsSubmitting => !acknowledgement.Task.IsCompleted;

    /// <summary>Puts up a modal while Slack still allows it, since the answer may turn out to need one.</summary>
    public async Task HoldAsync(CancellationToken cancellation)
    {
        if (interaction is ClickInteraction { View: not null })
        {
            return;
        }

        var headStart = interaction is SubmitInteraction ? Task.Delay(HeadStart, time, cancellation) : Task.CompletedTask;
        await TryShowAsync(SlackModalRenderer.Waiting(Title, Metadata), cancellation);
        await headStart;
    }

    public async Task ShowAsync(ChatReply reply, CancellationToken cancellation)
    {
        if (reply is FormRejection { IsQuestion: false } rejection && CanMarkField(rejection.Field))
        {
            var errors = new Dictionary<string, string> { [rejection.Field] = rejection.Problem };
            acknowledgement.SetResult(new("errors", Errors: errors));
            return;
        }

        var screen = AsScreen(reply);
        if (ModalFor(reply, screen) is { } modal && await TryShowAsync(modal, cancellation))
        {
            return;
        }

        acknowledgement.TrySetResult(null);
        await messages.SendAsync(interaction, screen, cancellation);
    }

    private static Screen AsScreen(ChatReply reply) => reply switch
    {
        Form form => form.BehindButton(),
        FormRejection rejection => rejection.Screen,
        _ => (Screen)reply,
    };

    private bool CanMarkField(string name) => IsSubmitting && interaction.View?.State?.Values.ContainsKey(name) is true;

    /// <summary>Null if the reply belongs in a message.</summary>
    private SlackModal? ModalFor(ChatReply reply, Screen screen)
    {
        if (reply is Form form)
        {
            return SlackModalRenderer.Form(form, Metadata);
        }

        var modalStaysOpen = viewId is not null && !IsSubmitting;
        if (screen.Dialog is not null || modalStaysOpen)
        {
            return SlackModalRenderer.Dialog(screen.Dialog ?? Title, layout.Blocks(screen), Metadata);
        }

        return null;
    }

    private async Task<bool> TryShowAsync(SlackModal modal, CancellationToken cancellation)
    {
        if (acknowledgement.TrySetResult(new("update", modal)))
        {
            return true;
        }

        try
        {
            if (viewId is not null)
            {
                await client.CallAsync(ApiMethod.UpdateView, new { ViewId = viewId, View = modal }, cancellation);
            }
            else if (Interlocked.Exchange(ref triggerId, null) is { } trigger)
            {
                var arguments = new { TriggerId = trigger, View = modal };
                var opened = await client.CallAsync<ViewReply>(ApiMethod.OpenView, arguments, cancellation);
                viewId = opened.View.Id;
            }

            return viewId is not null;
        }
        catch (PlatformException failure)
        {
            LogNoModal(failure.InnerException?.Message);
            return false;
        }
    }

    [LoggerMessage(LogLevel.Information, "Slack showed no modal ({Reason}), so the answer goes in a message.")]
    private partial void LogNoModal(string? reason);
}
