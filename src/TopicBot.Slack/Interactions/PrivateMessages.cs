using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;

namespace TopicBot.Slack;

/// <summary>Shows a screen to one person, as near as it can to where they were.</summary>
internal sealed class PrivateMessages(ISlackClient client, Layout layout, IClock clock)
{
    public async Task SendAsync(Interaction to, Screen screen, CancellationToken cancellation)
    {
        var (origin, message) = (to.Origin, layout.Message(screen));
        var response = message.WithoutPreviews() with { ResponseType = "ephemeral", ReplaceOriginal = origin.Replaces };
        var ephemeral = message with { Channel = origin.Channel, User = to.UserId };

        // The first way ends after half an hour, and the second needs the bot in the channel.
        var shown =
            (origin.CanRespond(clock.GetCurrentInstant())
                && await WorksAsync(client.RespondAsync(origin.ResponseUrl, response, cancellation)))
            || await WorksAsync(client.CallAsync(Method.PostEphemeral, ephemeral, cancellation));
        if (!shown)
        {
            await client.SendDirectAsync(to.UserId, message, cancellation);
        }
    }

    private static async Task<bool> WorksAsync(Task sending)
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
