namespace TopicBot.Slack;

// The parts of Slack's commands, clicks and submissions that the bot reads.
internal sealed record CommandPayload(
    string TeamId, string ChannelId, string UserId, string TriggerId, Uri ResponseUrl, string Text = "");

internal sealed record InteractivePayload(
    string Type,
    Sender User,
    string? TriggerId = null,
    Reference? Team = null,
    Container? Container = null,
    Uri? ResponseUrl = null,
    OpenView? View = null,
    IReadOnlyList<ElementState>? Actions = null);

internal sealed record Sender(string Id, string? TeamId = null);

internal sealed record Container(string? ChannelId = null, bool IsEphemeral = false);

internal sealed record OpenView(string Id, string CallbackId, string PrivateMetadata, PlainText Title, ViewState? State = null);

/// <param name="Values">By block id, then by action id.</param>
internal sealed record ViewState(IReadOnlyDictionary<string, IReadOnlyDictionary<string, ElementState>> Values);

internal sealed record ElementState(
    string ActionId = "",
    string? Value = null,
    Selection? SelectedOption = null,
    IReadOnlyList<Selection>? SelectedOptions = null,
    IReadOnlyList<string>? SelectedUsers = null,
    string? SelectedConversation = null,
    long? SelectedDateTime = null,
    IReadOnlyList<AttachedFile>? Files = null)
{
    public IReadOnlyList<string> Choices =>
        SelectedOption is { } only ? [only.Value] : [.. (SelectedOptions ?? []).Select(option => option.Value)];
}

internal sealed record Selection(string Value);

internal sealed record AttachedFile(string Name, long Size, Uri? UrlPrivateDownload = null, Uri? UrlPrivate = null);
