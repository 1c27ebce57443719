using TopicBot.Slack.BlockKit;
using TopicBot.Slack.Client;

namespace TopicBot.Slack.Interactions;

// The parts of Slack's clicks and submissions that the bot reads.
internal sealed record InteractivePayload(
    string Type,
    PayloadUser User,
    string? TriggerId = null,
    IdReference? Team = null,
    PayloadContainer? Container = null,
    Uri? ResponseUrl = null,
    OpenView? View = null,
    IReadOnlyList<ElementState>? Actions = null);

internal sealed record PayloadUser(string Id, string? TeamId = null);

internal sealed record PayloadContainer(string? ChannelId = null, bool IsEphemeral = false);

internal sealed record OpenView(string Id, string CallbackId, string PrivateMetadata, PlainText Title, ViewState? State = null);

/// <param name="Values">By block id, then by action id.</param>
internal sealed record ViewState(IReadOnlyDictionary<string, IReadOnlyDictionary<string, ElementState>> Values);

internal sealed record ElementState(
    string ActionId = "",
    string? Value = null,
    SelectedOption? SelectedOption = null,
    IReadOnlyList<SelectedOption>? SelectedOptions = null,
    IReadOnlyList<string>? SelectedUsers = null,
    string? SelectedConversation = null,
    long? SelectedDateTime = null,
    IReadOnlyList<AttachedFile>? Files = null)
{
    public IReadOnlyList<string> Choices =>
        SelectedOption is { } only ? [only.Value] : [.. (SelectedOptions ?? []).Select(option => option.Value)];
}

internal sealed record SelectedOption(string Value);

internal sealed record AttachedFile(string Name, long Size, Uri? UrlPrivateDownload = null, Uri? UrlPrivate = null);
