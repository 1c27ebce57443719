using Microsoft.Extensions.Logging;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;

namespace TopicBot.Slack;

/// <summary>
/// One interaction, and the way its answer must go. Slack lets an app close a modal only in acknowledging its submission,
/// so at any other time, the answer to what happens in a modal stays in that modal.
/// </summary>
internal sealed partial class Exchange(
    Interaction interaction,
    TaskCompletionSource<Acknowledgement?> acknowledgement,
    ISlackClient client,
    Layout layout,
    PrivateMessages messages,
    ILogger logger)
{
    // An acknowledgement goes by the socket and an update by HTTP. If the update won, the placeholder would replace the answer.
    private static readonly TimeSpan HeadStart = TimeSpan.FromSeconds(1);

    private string? triggerId = interaction.TriggerId;
    private string? viewId = interaction.View?.Id;

    private string? Title => interaction.View?.Title.Text;

    private bool IsSubmitting => !acknowledgement.Task.IsCompleted;

    /// <summary>Puts up a modal while Slack still allows it, since the answer may turn out to need one.</summary>
    public async Task HoldAsync(CancellationToken cancellation)
    {
        if (interaction is not Click { View: not null })
        {
            await TryShowAsync(Modals.Waiting(Title, interaction.Origin), cancellation);
        }

        if (interaction is Submission)
        {
            await Task.Delay(HeadStart, cancellation);
        }
    }

    public async Task ShowAsync(ChatReply reply, CancellationToken cancellation)
    {
        if (reply is FormRejection wrong && IsSubmitting && interaction.View?.State?.Values.ContainsKey(wrong.Field) is true)
        {
            acknowledgement.SetResult(new("errors", Errors: new Dictionary<string, string> { [wrong.Field] = wrong.Problem }));
            return;
        }

        var screen = reply switch { Form form => form.BehindButton(), FormRejection late => late.Screen, _ => (Screen)reply };
        if (ModalFor(reply, screen) is not { } modal || !await TryShowAsync(modal, cancellation))
        {
            acknowledgement.TrySetResult(null);
            await messages.SendAsync(interaction, screen, cancellation);
        }
    }

    private Modal? ModalFor(ChatReply reply, Screen screen) =>
        reply is Form form ? Modals.Form(form, interaction.Origin)
        : screen.Dialog is not null || (viewId is not null && !IsSubmitting)
            ? Modals.Dialog(screen.Dialog ?? Title, layout.Blocks(screen), interaction.Origin)
        : null;

    private async Task<bool> TryShowAsync(Modal modal, CancellationToken cancellation)
    {
        if (acknowledgement.TrySetResult(new("update", modal)))
        {
            return true;
        }

        try
        {
            if (viewId is not null)
            {
                await client.CallAsync(Method.UpdateView, new { ViewId = viewId, View = modal }, cancellation);
            }
            else if (Interlocked.Exchange(ref triggerId, null) is { } trigger)
            {
                viewId =
                    (await client.CallAsync<ViewReply>(
                        Method.OpenView, new { TriggerId = trigger, View = modal }, cancellation)).View.Id;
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
