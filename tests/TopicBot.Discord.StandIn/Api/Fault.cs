using System.Text.Json;

namespace TopicBot.Discord.StandIn.Api;

/// <summary>An answer that a test puts in the place of the proper one.</summary>
public sealed record Fault(int Status, string Body)
{
    public static Fault BadGateway { get; } = new(502, "<html>Bad gateway</html>");

    /// <summary>The connection breaks with no answer.</summary>
    public static Fault Hangup { get; } = new(0, "");

    /// <summary>The call takes effect all the same.</summary>
    public bool AfterEffect { get; init; }

    public static Fault Error(int status, int code) => new(status, $$"""{"code":{{code}},"message":"Error {{code}}"}""");

    public static Fault RateLimit(double seconds, bool global = false) => new(
        429, JsonSerializer.Serialize(new { message = "You are being rate limited.", retry_after = RoundUp(seconds), global }));

    private static double RoundUp(double seconds) => Math.Ceiling(seconds * 1000) / 1000;
}
