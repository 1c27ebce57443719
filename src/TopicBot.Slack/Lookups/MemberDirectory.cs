using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Slack.Client;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack.Lookups;

/// <summary>Slack sends only ids; this finds the names, time zones and rights behind them.</summary>
internal sealed class MemberDirectory(ISlackClient client, SlackSettings settings, LookupCache cache)
{
    // Slack allows five look-ups of one person for each page of the whole workspace.
    private const int LookUpsPerPage = 5;

    public async Task<SlackAccount> FindAsync(string id, CancellationToken cancellation) =>
        cache.Find<SlackAccount>(id) ?? await FetchAsync(id, cancellation);

    /// <summary>Asks Slack, whatever is cached. Null for an account that is deactivated or unknown.</summary>
    public async Task<SlackAccount?> FetchActiveAsync(string id, CancellationToken cancellation)
    {
        try
        {
            var account = await FetchAsync(id, cancellation);
            return account.Deleted ? null : account;
        }
        catch (PlatformException failure) when (failure.Code is "user_not_found" or "user_not_visible")
        {
            return null;
        }
    }

    /// <summary>Leaves out accounts that are deactivated or unknown.</summary>
    public async Task<IReadOnlyList<ChatMember>> MembersAsync(
        IReadOnlyList<string> ids, string workspace, SlackChannel? channel, CancellationToken cancellation)
    {
        await CacheInBulkAsync([.. ids.Where(id => cache.Find<SlackAccount>(id) is null)], workspace, cancellation);
        List<ChatMember> members = [];
        foreach (var id in ids.Distinct())
        {
            var account = cache.Find<SlackAccount>(id) ?? await FetchActiveAsync(id, cancellation);
            if (account is { Deleted: false })
            {
                members.Add(AsMember(account, workspace, channel));
            }
        }

        return members;
    }

    public ChatMember AsMember(SlackAccount account, string workspace, SlackChannel? channel) => new(account.Id, account.FullName)
    {
        IsBot = account.IsBot || account.Id == "USLACKBOT",
        ManagesChannel = IsInstructor(account, workspace, channel),
    };

    /// <param name="channel">With none, only rights over the whole workspace count.</param>
    public bool IsInstructor(SlackAccount account, string workspace, SlackChannel? channel)
    {
        // In a shared channel, another organisation's admin is a guest.
        var isAdminHere = (account.IsAdmin || account.IsOwner) && account.BelongsTo(workspace);
        return isAdminHere || account.Id == channel?.Creator || settings.Instructors.Contains(account.Id);
    }

    private async Task<SlackAccount> FetchAsync(string id, CancellationToken cancellation)
    {
        var reply = await client.CallAsync<UserReply>(ApiMethod.UserInfo, new { User = id }, cancellation);
        return cache.Keep(id, reply.User);
    }

    // A class may be its whole workspace or a speck in a university's, so paging stops once it has cost more than it could save.
    private async Task CacheInBulkAsync(HashSet<string> wanted, string workspace, CancellationToken cancellation)
    {
        await using var pages = client
            .PagesAsync<UsersReply>(ApiMethod.Users, new { TeamId = workspace }, cancellation)
            .GetAsyncEnumerator(cancellation);
        var cost = LookUpsPerPage;
        while (cost < wanted.Count && await pages.MoveNextAsync())
        {
            cost += LookUpsPerPage;
            foreach (var account in pages.Current.Members)
            {
                if (wanted.Remove(account.Id))
                {
                    cache.Keep(account.Id, account);
                }
            }
        }
    }
}
