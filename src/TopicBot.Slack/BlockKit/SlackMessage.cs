namespace TopicBot.Slack.BlockKit;

/// <summary>A message as Slack takes it. None of its blocks is mrkdwn, which cannot escape what a user wrote.</summary>
internal sealed record SlackMessage(string Text, IReadOnlyList<LayoutBlock> Blocks)
{
    public string? Channel { get; init; }

    public string? Ts { get; init; }

    public string? User { get; init; }

    public string? ResponseType { get; init; }

    public bool? ReplaceOriginal { get; init; }

    /// <summary>Keeps Slack from finding mentions and links in <see cref="Text"/>.</summary>
    public string Parse { get; } = "none";

    public bool? Mrkdwn { get; private init; }

    public bool? UnfurlLinks { get; private init; }

    public bool? UnfurlMedia { get; private init; }

    /// <summary>A menu with sixty links would otherwise grow a preview for each.</summary>
    public SlackMessage WithoutPreviews() => this with { Mrkdwn = false, UnfurlLinks = false, UnfurlMedia = false };
}
