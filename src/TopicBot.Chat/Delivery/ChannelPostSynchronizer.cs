using TopicBot.Chat.Messages.Posts;
using TopicBot.Chat.Paging;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Outbox;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Delivery;

/// <summary>Keeps the menu and the announcement in the channel as the round says they should be.</summary>
internal sealed class ChannelPostSynchronizer(DeliveryContext context, IPlatform platform)
{
    private const string MenuSlots = "menu-";
    private const string AnnouncementSlots = "announcement-";

    /// <summary>When a live count that was held back may be updated.</summary>
    public Instant? NextEdit { get; private set; }

    private Round Round => context.Round;

    public Task SyncMenuAsync()
    {
        var earliest = PostsIn(MenuSlots).Max(post => post.Edited) + platform.Traits.EditPace;
        if (Round.Phase == RoundPhase.Open && context.Now < earliest)
        {
            NextEdit = earliest;
            return Task.CompletedTask;
        }

        var isPosted = Round is { Opened: not null, Phase: not RoundPhase.Deleted };
        return SyncAsync(MenuSlots, isPosted ? MenuPost.Write(Round, platform.Traits) : null);
    }

    public Task SyncAnnouncementAsync()
    {
        var announcement = Round.Result is null ? null : AnnouncementPost.Write(Round);
        return SyncAsync(AnnouncementSlots, announcement);
    }

    private static Screen WithoutMentions(Screen screen) => screen with { Body = [.. screen.Body.Select(WithoutMentions)] };

    private static ScreenBlock WithoutMentions(ScreenBlock block) =>
        block is ItemList list ? list with { Items = [.. list.Items.Select(WithoutMentions)] } : block;

    // No longer than any name, so that the part still fits.
    private static RichText WithoutMentions(RichText line)
    {
        var spans = line.Spans.Select(span => span is MentionSpan ? new LiteralSpan("…") : span);
        return RichText.Join("", spans.Select(RichText (span) => $"{span}"));
    }

    private IEnumerable<ChannelPost> PostsIn(string slots) => SlotsIn(slots).Select(slot => Round.Posts[slot]);

    private IEnumerable<string> SlotsIn(string slots) =>
        Round.Posts.Keys.Where(slot => slot.StartsWith(slots, StringComparison.Ordinal));

    /// <param name="screen">Null if there should be no such post.</param>
    private async Task SyncAsync(string slots, Screen? screen)
    {
        HashSet<string> wanted = [];
        var parts = screen is null ? [] : ScreenPager.Parts(screen, platform);
        foreach (var part in parts)
        {
            var slot = $"{slots}{wanted.Count:D3}";
            wanted.Add(slot);
            await EditAsync(slot, await FindOrPostAsync(slots, slot, part), part);
        }

        foreach (var slot in SlotsIn(slots).Except(wanted).ToList())
        {
            await TakeDownAsync(slot, Round.Posts[slot]);
        }
    }

    private async Task<ChannelPost> FindOrPostAsync(string slots, string slot, Screen part)
    {
        if (Round.Posts.GetValueOrDefault(slot) is { Id: not null } known)
        {
            return known;
        }

        // A part that a later change makes necessary must not notify people all over again.
        var isAfterChange = PostsIn(slots).Any(post => post.Edited is not null);
        return await context.PostOnceAsync(platform, slot, isAfterChange ? WithoutMentions(part) : part);
    }

    private async Task EditAsync(string slot, ChannelPost post, Screen screen)
    {
        var checksum = ScreenChecksum.Of(screen);
        if (post.IsGone || post.Checksum == checksum)
        {
            return;
        }

        context.Stopping.ThrowIfCancellationRequested();
        try
        {
            await platform.EditPostAsync(Round.Channel, post.Id!, post.Key, screen, context.Aborting);
            await context.RecordAsync(slot, post with { Checksum = checksum, Edited = context.Now });
        }
        catch (PlatformException failure) when (failure.Failure == PlatformFailure.PostGone)
        {
            await context.ChangeAsync(round => DeliveryChanges.NotePostDeleted(round, slot, post));
        }
    }

    private async Task TakeDownAsync(string slot, ChannelPost post)
    {
        try
        {
            if (await context.FindIdAsync(platform, post) is { } id)
            {
                await platform.DeletePostAsync(Round.Channel, id, context.Aborting);
            }
        }
        catch (PlatformException failure) when (failure.Failure == PlatformFailure.PostGone
            || (failure.Failure == PlatformFailure.Refused && Round.Phase == RoundPhase.Deleted))
        {
            // Gone already, or out of reach with nobody left to tell.
        }

        await context.ChangeAsync(round => DeliveryChanges.ForgetPost(round, slot));
    }
}
