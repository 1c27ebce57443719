using System.Net;
using Discord.Net;
using Newtonsoft.Json;
using TopicBot.Chat.Platforms;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord.Connection;

/// <summary>Discord's errors, in words for an instructor.</summary>
internal static class DiscordErrors
{
    public const string ChannelGone = "The channel no longer exists, or the bot was removed from the server.";

    public const string SlowDown = "Discord asks the bot to slow down. Try again in a few minutes.";

    /// <summary>Null for an exception that is not Discord's or the network's doing.</summary>
    public static PlatformException? Explain(Exception exception) => exception switch
    {
        HttpException { HttpCode: < HttpStatusCode.InternalServerError } refusal => ExplainRefusal(refusal),
        HttpException or HttpRequestException or IOException or JsonException or TimeoutException or OperationCanceledException =>
            new(PlatformFailure.Unavailable, $"Discord did not answer ({exception.Message.TrimEnd('.')}).", exception),
        _ => null,
    };

    public static PlatformException Refused(string message, Exception? cause = null) =>
        new(PlatformFailure.Refused, message, cause);

    // By number, as Discord lists them: the library's names for 50001 and 50013 are misleading.
    private static PlatformException ExplainRefusal(HttpException refusal) => (int?)refusal.DiscordCode switch
    {
        10008 => new(PlatformFailure.PostGone, "The post was deleted.", refusal),
        20016 or 20028 or 30046 or 40003 => new(PlatformFailure.Busy, SlowDown, refusal),
        10003 or 10004 => Refused(ChannelGone, refusal),
        50001 => Refused(
            $"In this channel the bot lacks View Channel. {DiscordAdvice.GrantPermissions} {DiscordAdvice.LetIn}", refusal),
        50013 => Refused(
            $"The bot lacks Send Messages (in a thread, Send Messages in Threads). {DiscordAdvice.GrantPermissions}", refusal),
        50007 or 50278 => Refused("That member does not take direct messages from this server, or has left it.", refusal),
        50083 or 160005 => Refused("The thread is closed or locked. Open it again.", refusal),
        _ when refusal.HttpCode is HttpStatusCode.Unauthorized => Refused(DiscordAdvice.BadToken, refusal),
        _ => Refused($"Discord refused the bot's request: {refusal.Message}", refusal),
    };
}
