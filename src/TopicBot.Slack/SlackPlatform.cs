using System.Globalization;
using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using TopicBot.Slack.Client;
using TopicBot.Slack.Interactions;
using TopicBot.Slack.Lookups;
using TopicBot.Slack.Rendering;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack;

internal sealed class SlackPlatform(
    ISlackClient client, SlackMessageLayout layout, BotIdentity identity, ChannelDirectory channels, MemberDirectory people)
    : IPlatform
{
    // Our clock and Slack's may disagree.
    private static readonly Duration ClockSkew = Duration.FromMinutes(5);

    public string Name => SlackSettings.PlatformName;

    public PlatformTraits Traits { get; } = new(MayMessageUnasked: true, "channel", EditPace: Duration.FromSeconds(10))
    {
        ConversationNoun = "group conversation",
        HasUserGroups = true,
        MostInConversation = 8,
    };

    public bool IsConnected => client.IsConnected;

    public bool Fits(Screen screen) => layout.Fits(SlackFileSender.AsDelivered(screen));

    public async Task CheckChannelAsync(ChannelAddress place, CancellationToken cancellation)
    {
        var channel = await channels.FetchAsync(place.Channel, cancellation);
        if (channel.IsArchived || !channel.IsMember)
        {
            throw SlackErrors.From(new SlackApiError(channel.IsArchived ? "is_archived" : "not_in_channel"));
        }

        await client.CallAsync(ApiMethod.History, new { place.Channel, Limit = 1 }, cancellation);
        var bot = await identity.FetchAsync(cancellation);
        if (bot.Scopes?.Contains("chat:write") is false)
        {
            throw SlackErrors.From(new SlackApiError("missing_scope", needed: "chat:write"));
        }
    }

    public async Task<string> PostAsync(ChannelAddress place, string key, Screen screen, CancellationToken cancellation)
    {
        var message = layout.Message(screen, key) with { Channel = place.Channel };
        var reply = await client.CallAsync<PostReply>(ApiMethod.PostMessage, message.WithoutPreviews(), cancellation);
        return reply.Ts;
    }

    public async Task<string?> FindPostAsync(ChannelAddress place, string key, Instant since, CancellationToken cancellation)
    {
        var bot = await identity.GetAsync(cancellation);
        var oldest = Math.Max(0, (since - ClockSkew).ToUnixTimeSeconds()).ToString(CultureInfo.InvariantCulture);
        var post = await client
            .PagesAsync<HistoryReply>(ApiMethod.History, new { place.Channel, Oldest = oldest }, cancellation)
            .SelectMany(page => page.Messages)
            .FirstOrDefaultAsync(post => post.BotId == bot.BotId && post.Has(SlackMessageLayout.MarkerId(key)), cancellation);
        return post?.Ts;
    }

    public Task EditPostAsync(ChannelAddress place, string postId, string key, Screen screen, CancellationToken cancellation)
    {
        var message = layout.Message(screen, key) with { Channel = place.Channel, Ts = postId };
        return client.CallAsync(ApiMethod.UpdateMessage, message, cancellation);
    }

    public Task DeletePostAsync(ChannelAddress place, string postId, CancellationToken cancellation) =>
        client.CallAsync(ApiMethod.DeleteMessage, new { place.Channel, Ts = postId }, cancellation);

    public Task SendDirectAsync(ChannelAddress place, string memberId, Screen screen, CancellationToken cancellation) =>
        client.SendDirectAsync(memberId, layout.Message(screen), cancellation);

    // Slack keeps one conversation for each set of people, and lets nobody be added to one or taken out.
    public async Task<string> OpenConversationAsync(
        ChannelAddress place, ConversationRequest request, CancellationToken cancellation)
    {
        if (request is { Members.Count: 0, Id: { } ended })
        {
            return ended;
        }

        return await client.OpenConversationAsync(request.Members, cancellation);
    }

    public Task PostInConversationAsync(
        ChannelAddress place, string conversationId, Screen screen, CancellationToken cancellation) =>
        client.SendDirectAsync(conversationId, layout.Message(screen), cancellation);

    public async Task<IReadOnlyList<ChatMember>> ListMembersAsync(
        ChannelAddress place, string? groupId, CancellationToken cancellation)
    {
        var ids = await ListMemberIdsAsync(groupId ?? place.Channel, cancellation);
        var channel = await channels.FindAsync(place.Channel, cancellation);
        return await people.MembersAsync(ids, place.Workspace, channel, cancellation);
    }

    public async Task<IReadOnlyList<GroupInput>> ListUserGroupsAsync(ChannelAddress place, CancellationToken cancellation)
    {
        var reply = await client.CallAsync<UserGroupsReply>(ApiMethod.UserGroups, new { }, cancellation);
        return [.. reply.Usergroups.Select(group => new GroupInput(group.Id, group.Name))];
    }

    public async Task<bool> ManagesChannelAsync(ChannelAddress channel, string memberId, CancellationToken cancellation)
    {
        if (await people.FetchActiveAsync(memberId, cancellation) is not { } account)
        {
            return false;
        }

        // Rights over the whole workspace hold even where the channel is hidden from the bot.
        if (people.IsInstructor(account, channel.Workspace, channel: null))
        {
            return true;
        }

        var conversation = await channels.FetchAsync(channel.Channel, cancellation);
        return people.IsInstructor(account, channel.Workspace, conversation);
    }

    /// <param name="id">A channel's, or a user group's, which starts with an S.</param>
    private async Task<IReadOnlyList<string>> ListMemberIdsAsync(string id, CancellationToken cancellation)
    {
        if (id.StartsWith('S'))
        {
            var group =
                await client.CallAsync<UserGroupMembersReply>(ApiMethod.UserGroupMembers, new { Usergroup = id }, cancellation);
            return group.Users;
        }

        return await client.PagesAsync<MembersReply>(ApiMethod.Members, new { Channel = id }, cancellation)
            .SelectMany(page => page.Members)
            .ToListAsync(cancellation);
    }
}
