namespace TopicBot.Chat;

/// <summary>Keeps the menu and the announcement in the channel as the round says they should be.</summary>
internal sealed class Billposter(Errand errand, IPlatform platform)
{
    private const string MenuSlots = "menu-";
    private const string AnnouncementSlots = "announcement-";

    /// <summary>When a live count that was held back may be updated.</summary>
    public Instant? NextEdit { get; private set; }

    private Round Round => errand.Round;

    public Task KeepMenuAsync()
    {
        var calm = PostsIn(MenuSlots).Max(post => post.Edited) + platform.Traits.EditPace;
        if (Round.Phase == Phase.Open && errand.Now < calm)
        {
            NextEdit = calm;
            return Task.CompletedTask;
        }

        return KeepAsync(
            MenuSlots, Round is { Opened: not null, Phase: not Phase.Deleted } ? MenuPost.Write(Round, platform.Traits) : null);
    }

    public Task KeepAnnouncementAsync() => KeepAsync(AnnouncementSlots, Round.Result is null ? null : Announcement.Write(Round));

    private IEnumerable<Post> PostsIn(string slots) => SlotsIn(slots).Select(slot => Round.Posts[slot]);

    private IEnumerable<string> SlotsIn(string slots) =>
        Round.Posts.Keys.Where(slot => slot.StartsWith(slots, StringComparison.Ordinal));

    private async Task KeepAsync(string slots, Screen? screen)
    {
        var parts = (screen is null ? [] : Pager.Parts(screen, platform))
            .Select((part, index) => (Slot: $"{slots}{index:D3}", Screen: part)).ToList();
        foreach (var (slot, part) in parts)
        {
            // A part that a later change makes necessary must not notify people all over again.
            var first = PostsIn(slots).Any(post => post.Edited is not null) ? WithoutMentions(part) : part;
            var post = Round.Posts.GetValueOrDefault(slot) is { Id: not null } known
                ? known
                : await errand.PostOnceAsync(platform, slot, first);
            await EditAsync(slot, post, part);
        }

        foreach (var slot in SlotsIn(slots).Except(parts.Select(part => part.Slot)).ToList())
        {
            await TakeDownAsync(slot, Round.Posts[slot]);
        }
    }

    private async Task EditAsync(string slot, Post post, Screen screen)
    {
        var content = Errand.Fingerprint(screen);
        if (post.IsGone || post.Content == content)
        {
            return;
        }

        errand.Stopping.ThrowIfCancellationRequested();
        try
        {
            await platform.EditPostAsync(Round.Place, post.Id!, post.Key, screen, errand.Aborting);
            await errand.RecordAsync(slot, post with { Content = content, Edited = errand.Now });
        }
        catch (PlatformException failure) when (failure.Failure == PlatformFailure.PostGone)
        {
            await errand.UpdateAsync(round =>
                (round with { Posts = round.Posts.SetItem(slot, post with { IsGone = true }) })
                    .TellInstructors(new PostDeleted()));
        }
    }

    private async Task TakeDownAsync(string slot, Post post)
    {
        try
        {
            if ((post.Id ?? await platform.FindPostAsync(Round.Place, post.Key, post.Intended, errand.Aborting)) is { } id)
            {
                await platform.DeletePostAsync(Round.Place, id, errand.Aborting);
            }
        }
        catch (PlatformException failure) when (failure.Failure == PlatformFailure.PostGone
            || (failure.Failure == PlatformFailure.Refused && Round.Phase == Phase.Deleted))
        {
            // Gone already, or out of reach with nobody left to tell.
        }

        await errand.UpdateAsync(round => round with { Posts = round.Posts.Remove(slot) });
    }

    private static Screen WithoutMentions(Screen screen) => screen with
    {
        Body =
        [
            .. screen.Body.Select(block =>
                block is ItemList listing ? listing with { Items = [.. listing.Items.Select(Quiet)] } : block),
        ],
    };

    // The same length whatever the names are, so that the part still fits.
    private static RichText Quiet(RichText line) =>
        RichText.Join("", line.Spans.Select(span => (RichText)$"{(span is MentionSpan ? new LiteralSpan("…") : span)}"));
}
