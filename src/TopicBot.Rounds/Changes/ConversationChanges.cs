using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>The record of the groups' conversations, which follows the result.</summary>
public static class ConversationChanges
{
    /// <summary>Asks for them, or for another try at those that were refused.</summary>
    public static RoundChange Request(Round round)
    {
        var refused = round.Conversations.Values.Where(conversation => conversation.State == ConversationState.Refused);
        var due = refused.Select(conversation => conversation with { State = ConversationState.Due });
        return new(With(round, due) with { WantsConversations = true });
    }

    /// <summary>The accounts of each group that has enough of them for a conversation, and not too many.</summary>
    public static Dictionary<GroupKey, string[]> AccountsByGroup(Round round, int mostMembers) => round.StandingPlaces()
        .Where(place => place.IsFirstRole)
        .GroupBy(place => place.GroupKey, place => round.HolderOf(place).AccountId)
        .Select(group => (group.Key, Accounts: group.OfType<string>().ToArray()))
        .Where(group => group.Accounts.Length > 1 && group.Accounts.Length <= mostMembers)
        .ToDictionary();

    /// <summary>Marks as due whatever differs from the result. It waits for a repair, so that a group hears once.</summary>
    public static RoundChange Plan(Round round, int mostMembers, Func<string> newKey)
    {
        if (!round.WantsConversations || round.Result is null)
        {
            return new(round);
        }

        var groups = AccountsByGroup(round, mostMembers);
        var paired = Pair(round.Conversations.Values, groups);
        var ended = round.Conversations.Values.Except(paired.Values).Where(each => each.Members.Count > 0).ToList();
        var outdated = groups.Where(group => !IsRightFor(paired.GetValueOrDefault(group.Key), group.Key, group.Value)).ToList();
        if (ended.Count + outdated.Count == 0 || round.NeedsRepair())
        {
            return new(round);
        }

        var changed = outdated.Select(group =>
            Moved(paired.GetValueOrDefault(group.Key) ?? new(newKey(), group.Key, []), group.Key, group.Value));
        return new(With(round, [.. changed, .. ended.Select(conversation => Moved(conversation, conversation.Group, []))]));
    }

    /// <summary>The platform has it under that id, though there may be more to do.</summary>
    public static RoundChange NoteId(Round round, string key, string id) => Update(round, key, stored => stored with { Id = id });

    public static RoundChange NoteSettled(Round round, string key)
    {
        if (round.Conversations.GetValueOrDefault(key) is { Members.Count: 0 })
        {
            return new(round with { Conversations = round.Conversations.Remove(key) });
        }

        return Update(round, key, stored => stored with { Leavers = [], State = ConversationState.Settled });
    }

    /// <summary>The instructors hear of the first only.</summary>
    public static RoundChange NoteRefused(Round round, string key)
    {
        var isFirst = !round.HasRefusedConversation();
        var noted = Update(round, key, stored => stored with { State = ConversationState.Refused });
        return isFirst ? noted with { Events = [new ConversationRefused()] } : noted;
    }

    internal static Round WithoutAccount(Round round, string accountId)
    {
        var theirs = round.Conversations.Values.Where(each => each.Members.Concat(each.Leavers).Contains(accountId));
        return With(round, theirs.Select(each =>
            each with { Members = [.. each.Members.Except([accountId])], Leavers = [.. each.Leavers.Except([accountId])] }));
    }

    /// <summary>A conversation goes to the group that has most of its members, so that strangers inherit no past.</summary>
    private static Dictionary<GroupKey, GroupConversation> Pair(
        IEnumerable<GroupConversation> conversations, Dictionary<GroupKey, string[]> groups)
    {
        var groupsOf = groups.SelectMany(group => group.Value, (group, account) => (account, group.Key))
            .ToLookup(each => each.account, each => each.Key);
        var overlaps = conversations.SelectMany(conversation => conversation.Members
            .SelectMany(account => groupsOf[account])
            .CountBy(group => group)
            .Select(overlap => (Conversation: conversation, Group: overlap.Key, Shared: overlap.Value)));

        Dictionary<GroupKey, GroupConversation> paired = [];
        HashSet<string> taken = [];
        var bestFirst = overlaps.OrderByDescending(each => (each.Shared, each.Group == each.Conversation.Group));
        foreach (var (conversation, group, shared) in bestFirst)
        {
            var isSameGroup = group == conversation.Group || 2 * shared > groups[group].Length;
            if (isSameGroup && !paired.ContainsKey(group) && taken.Add(conversation.Key))
            {
                paired.Add(group, conversation);
            }
        }

        return paired;
    }

    private static bool IsRightFor(GroupConversation? conversation, GroupKey group, string[] accounts) =>
        conversation?.Group == group && conversation.Members.SequenceEqual(accounts);

    private static GroupConversation Moved(GroupConversation conversation, GroupKey group, string[] accounts) => conversation with
    {
        Group = group,
        Members = accounts,
        Leavers = [.. conversation.Leavers.Union(conversation.Members).Except(accounts)],
        State = ConversationState.Due,
    };

    private static RoundChange Update(Round round, string key, Func<GroupConversation, GroupConversation> change) =>
        new(round.Conversations.TryGetValue(key, out var stored) ? With(round, [change(stored)]) : round);

    private static Round With(Round round, IEnumerable<GroupConversation> conversations) =>
        round with { Conversations = round.Conversations.SetItems(conversations.ToDictionary(conversation => conversation.Key)) };
}
