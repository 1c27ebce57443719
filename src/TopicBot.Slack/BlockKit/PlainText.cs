using TopicBot.Chat.Screens;

namespace TopicBot.Slack.BlockKit;

internal sealed record PlainText(string Text)
{
    public string Type { get; } = "plain_text";

    public bool Emoji { get; }

    /// <summary>One line that fits, and never an empty one, which Slack refuses.</summary>
    public static PlainText Line(string text, int length)
    {
        var line = TextClipper.Line(text, length);
        return new(string.IsNullOrWhiteSpace(line) ? "…" : line);
    }
}
