namespace TopicBot.Slack.Client;

internal sealed record SlackAccount(
    string Id,
    string? TeamId = null,
    string? Name = null,
    string? Tz = null,
    AccountProfile? Profile = null,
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

internal sealed record AccountProfile(string? RealName = null, string? DisplayName = null);

internal sealed record EnterpriseUser(IReadOnlyList<string>? Teams = null);
