namespace TopicBot.Slack.BlockKit;

internal sealed record SlackModal(PlainText Title, IReadOnlyList<LayoutBlock> Blocks, string CallbackId, string PrivateMetadata)
{
    public string Type { get; } = "modal";

    public PlainText? Submit { get; init; }

    public PlainText? Close { get; init; }
}
