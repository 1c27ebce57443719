using Discord;
using Discord.Rest;
using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;

namespace TopicBot.Discord;

internal sealed class DiscordPlatform(DiscordSettings settings, RestApi api, Gateway gateway, SlashCommand command) : IPlatform
{
    public const string PlatformName = "discord";

    // A message is dated by Discord's clock, and the search for it by ours.
    private static readonly Duration ClockSkew = Duration.FromMinutes(10);

    public string Name => PlatformName;

    public PlatformTraits Traits { get; } = new(MayMessageUnasked: false, "role", EditPace: Duration.FromSeconds(15));

    public bool IsConnected => gateway.IsConnected;

    public bool Fits(Screen screen) => Layout.Fits(screen);

    public Task CheckChannelAsync(ChannelAddress place, CancellationToken cancellation) => InAsync(place, async (channel, options) =>
        (await ChannelAccess.ReadAsync(api.Client, channel, options)).RequirePosting(), cancellation);

    public Task<string> PostAsync(ChannelAddress place, string key, Screen screen, CancellationToken cancellation) =>
        InAsync(place, async (channel, options) =>
        {
            Transport.Nonce.Value = key;
            var post = await Layout.Post(screen, key, command.Id).SendAsync(channel, options);
            return Ids.Format(post.Id);
        }, cancellation);

    public Task<string?> FindPostAsync(ChannelAddress place, string key, Instant since, CancellationToken cancellation) =>
        InAsync(place, async (channel, options) =>
        {
            // Without the right to read it, the history is empty rather than refused, and the post would be made twice.
            (await ChannelAccess.ReadAsync(api.Client, channel, options)).RequireHistory();

            var after = SnowflakeUtils.ToSnowflake((since - ClockSkew).ToDateTimeOffset());
            var mark = Layout.Mark(key);
            return await channel.GetMessagesAsync(after, Direction.After, int.MaxValue, options).Flatten()
                .Where(post => post.Author.Id == api.Client.CurrentUser.Id && post.Components.FirstOrDefault()?.Id == mark)
                .Select(post => Ids.Format(post.Id))
                .FirstOrDefaultAsync(cancellation);
        }, cancellation);

    public Task EditPostAsync(ChannelAddress place, string postId, string key, Screen screen, CancellationToken cancellation) =>
        InAsync(place, async (channel, options) =>
        {
            // A quiet thread is archived by itself. A new post would wake it, but an edit is refused.
            if (channel is RestThreadChannel { IsArchived: true, IsLocked: false } thread)
            {
                await thread.ModifyAsync((ThreadChannelProperties change) => change.Archived = false, options);
            }

            await channel.ModifyMessageAsync(Ids.Parse(postId), Layout.Post(screen, key, command.Id).Replace, options);
        }, cancellation);

    public Task DeletePostAsync(ChannelAddress place, string postId, CancellationToken cancellation) =>
        InAsync(place, (channel, options) => channel.DeleteMessageAsync(Ids.Parse(postId), options), cancellation);

    public Task SendDirectAsync(ChannelAddress place, string memberId, Screen screen, CancellationToken cancellation) =>
        api.CallAsync(async (client, options) =>
        {
            var user = await client.GetUserAsync(Ids.Parse(memberId), options)
                ?? throw Failures.Refused("That Discord account no longer exists.");
            return await Layout.Private(screen, command.Id).SendAsync(await user.CreateDMChannelAsync(options), options);
        }, cancellation);

    public Task<IReadOnlyList<ChatMember>> ListMembersAsync(ChannelAddress place, string? groupId, CancellationToken cancellation) =>
        InAsync(place, async (channel, options) =>
        {
            var access = await ChannelAccess.ReadAsync(api.Client, channel, options);
            return await access.ListAsync(groupId is null ? null : Ids.Parse(groupId), settings, options);
        }, cancellation);

    private Task<bool> InAsync(ChannelAddress place, Func<RestTextChannel, RequestOptions, Task> act, CancellationToken cancellation) =>
        InAsync(place, async (channel, options) =>
        {
            await act(channel, options);
            return true;
        }, cancellation);

    // The channel is asked for each time: the gateway's copy is missing at start, and never holds an archived thread.
    private Task<T> InAsync<T>(ChannelAddress place, Func<RestTextChannel, RequestOptions, Task<T>> act, CancellationToken cancellation) =>
        api.CallAsync(async (client, options) =>
            await client.GetChannelAsync(Ids.Parse(place.Channel), options) is RestTextChannel channel
                ? await act(channel, options)
                : throw Failures.Refused(Failures.ChannelGone), cancellation);
}
