using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Slack.Client;
using TopicBot.Slack.Rendering;

namespace TopicBot.Slack.Interactions;

/// <summary>Shows a screen to one person, as near as it can to where they were.</summary>
internal sealed class PrivateMessageSender(ISlackClient client, SlackMessageLayout layout, IClock clock)
{
    public async Task SendAsync(SlackInteraction to, Screen screen, CancellationToken cancellation)
    {
        var origin = to.Origin;
        var message = layout.Message(screen);

        // The first way ends after half an hour.
        if (origin.CanRespond(clock.GetCurrentInstant()))
        {
            var response = message.WithoutPreviews() with { ResponseType = "ephemeral", ReplaceOriginal = origin.Replaces };
            if (await SucceedsAsync(client.RespondAsync(origin.ResponseUrl, response, cancellation)))
            {
                return;
            }
        }

        // The second needs the bot in the channel.
        var ephemeral = message with { Channel = origin.Channel, User = to.UserId };
        if (await SucceedsAsync(client.CallAsync(ApiMethod.PostEphemeral, ephemeral, cancellation)))
        {
            return;
        }

        await client.SendDirectAsync(to.UserId, message, cancellation);
    }

    private static async Task<bool> SucceedsAsync(Task sending)
    {
        try
        {
            await sending;
            return true;
        }
        catch (PlatformException)
        {
            return false;
        }
    }
}
