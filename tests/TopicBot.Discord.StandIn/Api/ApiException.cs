namespace TopicBot.Discord.StandIn.Api;

/// <summary>An error, with Discord's status and code.</summary>
internal sealed class ApiException(int status, int code, string message) : Exception(message)
{
    public int Status => status;

    public int Code => code;

    /// <summary>The bot's own doing, unlike a missing permission or a deleted post.</summary>
    public bool IsMistake { get; private init; }

    public static ApiException Mistake(int status, int code, string message) => new(status, code, message) { IsMistake = true };

    public static ApiException InvalidBody(string reason) => Mistake(400, 50035, $"Invalid Form Body: {reason}");

    public static ApiException Unknown(int code, string what) => new(404, code, $"Unknown {what}");

    public static ApiException MissingAccess() => new(403, 50001, "Missing Access");
}
