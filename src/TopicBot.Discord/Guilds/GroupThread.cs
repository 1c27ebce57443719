using Discord;
using Discord.Rest;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Discord.Connection;

namespace TopicBot.Discord.Guilds;

/// <summary>A group's private thread. As its creator, the bot needs no right to manage threads.</summary>
internal sealed class GroupThread(DiscordRestClient client, ConversationRequest request, RequestOptions options)
{
    private const int LongestName = 100;

    /// <summary>Ends the name, since a thread has nowhere else to keep what it can be found by.</summary>
    private string Mark => $" [{request.Key}]";

    private string Name => TextClipper.Line(request.Name, LongestName - Mark.Length) + Mark;

    public async Task<string> OpenAsync(RestTextChannel channel)
    {
        var access = await ChannelAccess.ReadAsync(client, channel, options);
        var parent = access.RequireThreadParent();
        var thread = await FindAsync(parent);
        if (thread is null && request is { Members.Count: 0, Id: { } deleted })
        {
            return deleted;
        }

        thread ??= await parent.CreateThreadAsync(
            Name, ThreadType.PrivateThread, ThreadArchiveDuration.OneWeek, invitable: false, options: options);
        await WakeAndRenameAsync(thread);
        await ForEachViewerAsync(access, request.Leavers, member => thread.RemoveUserAsync(member, options));
        await ForEachViewerAsync(access, request.Members, member => thread.AddUserAsync(member, options));
        return DiscordIds.Format(thread.Id);
    }

    private async Task<RestThreadChannel?> FindAsync(RestTextChannel parent)
    {
        if (request.Id is { } id && await client.GetChannelAsync(DiscordIds.Parse(id), options) is RestThreadChannel known)
        {
            return known;
        }

        var active = await parent.GetActiveThreadsAsync(options);
        return active.FirstOrDefault(thread =>
            thread.OwnerId == client.CurrentUser.Id && thread.Name.EndsWith(Mark, StringComparison.Ordinal));
    }

    // Nobody can be added to or taken out of a thread that has archived itself.
    private async Task WakeAndRenameAsync(RestThreadChannel thread)
    {
        if (!thread.IsArchived && thread.Name == Name)
        {
            return;
        }

        void Change(ThreadChannelProperties properties)
        {
            properties.Archived = false;
            properties.Name = Name;
        }

        await thread.ModifyAsync(Change, options);
    }

    private async Task ForEachViewerAsync(ChannelAccess access, IEnumerable<string> ids, Func<IGuildUser, Task> act)
    {
        foreach (var id in ids)
        {
            if (await access.FindViewerAsync(id, options) is { } member)
            {
                await act(member);
            }
        }
    }
}
