using Discord;
using Discord.Rest;
using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Discord.Connection;
using TopicBot.Discord.Guilds;
using TopicBot.Discord.Interactions;
using TopicBot.Discord.Rendering;
using TopicBot.Discord.Setup;
using TopicBot.Rounds.State;

namespace TopicBot.Discord;

internal sealed class DiscordPlatform(
    DiscordSettings settings, DiscordRestApi api, GatewayConnection gateway, SlashCommandRegistrar command) : IPlatform
{
    // A message is dated by Discord's clock, and the search for it by ours.
    private static readonly Duration ClockSkew = Duration.FromMinutes(10);

    public string Name => DiscordSettings.PlatformName;

    public PlatformTraits Traits { get; } = new(MayMessageUnasked: false, "role", EditPace: Duration.FromSeconds(15))
    {
        ConversationNoun = "private thread",
    };

    public bool IsConnected => gateway.IsConnected;

    public bool Fits(Screen screen) => DiscordMessageLayout.Fits(screen);

    public Task CheckChannelAsync(ChannelAddress place, CancellationToken cancellation) =>
        InChannelAsync(place, async (channel, options) =>
        {
            var access = await ChannelAccess.ReadAsync(api.Client, channel, options);
            access.RequirePosting();
        }, cancellation);

    public Task<string> PostAsync(ChannelAddress place, string key, Screen screen, CancellationToken cancellation) =>
        InChannelAsync(place, async (channel, options) =>
        {
            DiscordHttpTransport.Nonce.Value = key;
            var post = await DiscordMessageLayout.Post(screen, key, command.Id).SendAsync(channel, options);
            return DiscordIds.Format(post.Id);
        }, cancellation);

    public Task<string?> FindPostAsync(ChannelAddress place, string key, Instant since, CancellationToken cancellation) =>
        InChannelAsync(place, async (channel, options) =>
        {
            // Without the right to read it, the history is empty rather than refused, and the post would be made twice.
            var access = await ChannelAccess.ReadAsync(api.Client, channel, options);
            access.RequireHistory();

            var after = SnowflakeUtils.ToSnowflake((since - ClockSkew).ToDateTimeOffset());
            var mark = DiscordMessageLayout.MarkerId(key);
            return await channel.GetMessagesAsync(after, Direction.After, int.MaxValue, options).Flatten()
                .Where(post => post.Author.Id == api.Client.CurrentUser.Id && post.Components.FirstOrDefault()?.Id == mark)
                .Select(post => DiscordIds.Format(post.Id))
                .FirstOrDefaultAsync(cancellation);
        }, cancellation);

    public Task EditPostAsync(ChannelAddress place, string postId, string key, Screen screen, CancellationToken cancellation) =>
        InChannelAsync(place, async (channel, options) =>
        {
            // A quiet thread is archived by itself. A new post would wake it, but an edit is refused.
            if (channel is RestThreadChannel { IsArchived: true, IsLocked: false } thread)
            {
                await thread.ModifyAsync((ThreadChannelProperties change) => change.Archived = false, options);
            }

            var layout = DiscordMessageLayout.Post(screen, key, command.Id);
            await channel.ModifyMessageAsync(DiscordIds.Parse(postId), layout.Replace, options);
        }, cancellation);

    public Task DeletePostAsync(ChannelAddress place, string postId, CancellationToken cancellation) =>
        InChannelAsync(place, (channel, options) => channel.DeleteMessageAsync(DiscordIds.Parse(postId), options), cancellation);

    public Task SendDirectAsync(ChannelAddress place, string memberId, Screen screen, CancellationToken cancellation) =>
        api.CallAsync(async (client, options) =>
        {
            var user = await client.GetUserAsync(DiscordIds.Parse(memberId), options)
                ?? throw DiscordErrors.Refused("That Discord account no longer exists.");
            var direct = await user.CreateDMChannelAsync(options);
            return await DiscordMessageLayout.Private(screen, command.Id).SendAsync(direct, options);
        }, cancellation);

    public Task<string> OpenConversationAsync(
        ChannelAddress place, ConversationRequest request, CancellationToken cancellation) =>
        InChannelAsync(
            place, (channel, options) => new GroupThread(api.Client, request, options).OpenAsync(channel), cancellation);

    public Task PostInConversationAsync(
        ChannelAddress place, string conversationId, Screen screen, CancellationToken cancellation) =>
        InChannelAsync(
            place with { Channel = conversationId },
            (thread, options) => DiscordMessageLayout.Private(screen, command.Id).SendAsync(thread, options),
            cancellation);

    public Task<IReadOnlyList<ChatMember>> ListMembersAsync(
        ChannelAddress place, string? groupId, CancellationToken cancellation) =>
        InChannelAsync(place, async (channel, options) =>
        {
            var access = await ChannelAccess.ReadAsync(api.Client, channel, options);
            return await access.ListAsync(groupId is null ? null : DiscordIds.Parse(groupId), settings, options);
        }, cancellation);

    // Over the web API, since the gateway tells of changed roles only to a bot with the members intent.
    public Task<bool> ManagesChannelAsync(ChannelAddress channel, string memberId, CancellationToken cancellation) =>
        api.CallAsync(async (client, options) =>
        {
            var guild = await client.GetGuildAsync(DiscordIds.Parse(channel.Workspace), options)
                ?? throw DiscordErrors.Refused(DiscordErrors.ChannelGone);
            if (DiscordIds.TryParse(memberId) is not { } userId)
            {
                return false;
            }

            if (await guild.GetUserAsync(userId, options) is not { } member)
            {
                return false;
            }

            // Rights over the whole server hold even where the channel is hidden from the bot.
            if (MemberMapper.IsInstructor(member, channel: null, settings))
            {
                return true;
            }

            var guildChannel = await guild.GetChannelAsync(DiscordIds.Parse(channel.Channel), options);
            var governing = await ChannelAccess.GoverningChannelAsync(guild, guildChannel, options);
            return MemberMapper.IsInstructor(member, governing, settings);
        }, cancellation);

    private Task<bool> InChannelAsync(
        ChannelAddress place, Func<RestTextChannel, RequestOptions, Task> act, CancellationToken cancellation) =>
        InChannelAsync(place, async (channel, options) =>
        {
            await act(channel, options);
            return true;
        }, cancellation);

    // The channel is asked for each time: the gateway's copy is missing at start, and never holds an archived thread.
    private Task<T> InChannelAsync<T>(
        ChannelAddress place, Func<RestTextChannel, RequestOptions, Task<T>> act, CancellationToken cancellation) =>
        api.CallAsync(async (client, options) =>
        {
            if (await client.GetChannelAsync(DiscordIds.Parse(place.Channel), options) is not RestTextChannel channel)
            {
                throw DiscordErrors.Refused(DiscordErrors.ChannelGone);
            }

            return await act(channel, options);
        }, cancellation);
}
