namespace TopicBot.Slack;

// The parts of the Web API's replies that the bot reads.
internal record ApiReply
{
    public bool Ok { get; init; }

    public string? Error { get; init; }

    public string? Needed { get; init; }

    public ResponseMetadata? ResponseMetadata { get; init; }

    /// <summary>What the token may do, from the reply's header.</summary>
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

internal sealed record ChannelReply(Conversation Channel) : ApiReply;

internal sealed record Conversation(
    string Id, string? Name = null, string? Creator = null, bool IsMember = false, bool IsArchived = false);

internal sealed record UserReply(Account User) : ApiReply;

internal sealed record UsersReply(IReadOnlyList<Account> Members) : ApiReply;

internal sealed record Account(
    string Id,
    string? TeamId = null,
    string? Name = null,
    string? Tz = null,
    Profile? Profile = null,
    EnterpriseUser? EnterpriseUser = null,
    bool Deleted = false,
    bool IsBot = false,
    bool IsAdmin = false,
    bool IsOwner = false)
{
    /// <summary>The real name first, since that is what a gradebook has.</summary>
    public string FullName =>
        new[] { Profile?.RealName, Profile?.DisplayName, Name }.FirstOrDefault(name => !string.IsNullOrWhiteSpace(name)) ?? Id;

    public bool BelongsTo(string workspace) => TeamId == workspace || EnterpriseUser?.Teams?.Contains(workspace) is true;
}

internal sealed record Profile(string? RealName = null, string? DisplayName = null);

internal sealed record EnterpriseUser(IReadOnlyList<string>? Teams = null);

internal sealed record UploadReply(Uri UploadUrl, string FileId) : ApiReply;

internal sealed record ViewReply(Reference View) : ApiReply;

internal sealed record Reference(string Id);
