using System.Text.Json.Serialization;

namespace TopicBot.Slack.Client;

// The parts of the Web API's replies that the bot reads.
internal record ApiReply
{
    public bool Ok { get; init; }

    public string? Error { get; init; }

    public string? Needed { get; init; }

    public ResponseMetadata? ResponseMetadata { get; init; }

    /// <summary>What the token may do, from the reply's header.</summary>
    [JsonIgnore]
    public IReadOnlyList<string>? Scopes { get; set; }
}

internal sealed record ResponseMetadata(string? NextCursor = null, IReadOnlyList<string>? Messages = null);

internal sealed record AuthReply(string BotId, string? User = null, string? Team = null) : ApiReply;

internal sealed record ConnectionReply(Uri Url) : ApiReply;

internal sealed record PostReply(string Ts) : ApiReply;

internal sealed record HistoryReply(IReadOnlyList<PastMessage> Messages) : ApiReply;

internal sealed record PastMessage(string Ts, string? BotId = null, IReadOnlyList<PastBlock>? Blocks = null)
{
    public bool Has(string blockId) => Blocks?.Any(block => block.BlockId == blockId) is true;
}

internal sealed record PastBlock(string? BlockId = null);

internal sealed record MembersReply(IReadOnlyList<string> Members) : ApiReply;

internal sealed record UserGroupsReply(IReadOnlyList<UserGroup> Usergroups) : ApiReply;

internal sealed record UserGroup(string Id, string Name);

internal sealed record UserGroupMembersReply(IReadOnlyList<string> Users) : ApiReply;

internal sealed record ChannelReply(SlackChannel Channel) : ApiReply;

internal sealed record UserReply(SlackAccount User) : ApiReply;

internal sealed record UsersReply(IReadOnlyList<SlackAccount> Members) : ApiReply;

internal sealed record UploadReply(Uri UploadUrl, string FileId) : ApiReply;

internal sealed record ViewReply(IdReference View) : ApiReply;

internal sealed record IdReference(string Id);
