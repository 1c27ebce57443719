namespace TopicBot.Slack.StandIn.Server;

/// <summary>An answer of <c>ok: false</c>.</summary>
/// <param name="mistake">What the app did wrong. Null when it met a circumstance that it could not know of.</param>
internal sealed class SlackRefusal(string code, string? mistake = null) : Exception(code)
{
    public string? Mistake => mistake;

    public string? Needed { get; init; }
}
