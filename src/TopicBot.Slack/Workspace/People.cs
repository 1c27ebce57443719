using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;

namespace TopicBot.Slack;

/// <summary>Slack sends only ids; this finds the names, time zones and rights behind them.</summary>
internal sealed class People(ISlackClient client, SlackSettings settings, IClock clock)
{
    // Slack allows five look-ups of one person for each page of the whole workspace.
    private const int LookUpsPerPage = 5;

    private readonly Cache<Account> cache = new(clock);

    public async Task<Account> FindAsync(string id, CancellationToken cancellation) =>
        cache.Find(id) ?? await FetchAsync(id, cancellation);

    /// <summary>Asks Slack, whatever is cached. Null for an account that is deactivated or unknown.</summary>
    public async Task<Account?> FetchActiveAsync(string id, CancellationToken cancellation)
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
        IReadOnlyList<string> ids, string workspace, Conversation? channel, CancellationToken cancellation)
    {
        await LearnInBulkAsync([.. ids.Where(id => cache.Find(id) is null)], workspace, cancellation);
        List<ChatMember> members = [];
        foreach (var id in ids.Distinct())
        {
            if ((cache.Find(id) ?? await FetchActiveAsync(id, cancellation)) is { Deleted: false } account)
            {
                members.Add(AsMember(account, workspace, channel));
            }
        }

        return members;
    }

    public ChatMember AsMember(Account account, string workspace, Conversation? channel) => new(account.Id, account.FullName)
    {
        IsBot = account.IsBot || account.Id == "USLACKBOT",
        ManagesChannel = IsInstructor(account, workspace, channel),
    };

    /// <param name="channel">With none, only rights over the whole workspace count.</param>
    public bool IsInstructor(Account account, string workspace, Conversation? channel)
    {
        // In a shared channel, another organisation's admin is a guest.
        var isAdminHere = (account.IsAdmin || account.IsOwner) && account.BelongsTo(workspace);
        return isAdminHere || account.Id == channel?.Creator || settings.Instructors.Contains(account.Id);
    }

    private async Task<Account> FetchAsync(string id, CancellationToken cancellation)
    {
        var reply = await client.CallAsync<UserReply>(Method.UserInfo, new { User = id }, cancellation);
        return cache.Keep(id, reply.User);
    }

    // A class may be its whole workspace or a speck in a university's, so paging stops once it has cost more than it could save.
    private async Task LearnInBulkAsync(HashSet<string> wanted, string workspace, CancellationToken cancellation)
    {
        await using var pages = client
            .PagesAsync<UsersReply>(Method.Users, new { TeamId = workspace }, cancellation)
            .GetAsyncEnumerator(cancellation);
        for (var cost = LookUpsPerPage; cost < wanted.Count && await pages.MoveNextAsync(); cost += LookUpsPerPage)
        {
            foreach (var account in pages.Current.Members.Where(account => wanted.Remove(account.Id)))
            {
                cache.Keep(account.Id, account);
            }
        }
    }
}
