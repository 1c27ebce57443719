namespace TopicBot.Chat;

/// <summary>One visit of the courier to one round: the round as last seen, and the means to act on it.</summary>
/// <param name="stopping">Asks for no further step to be begun.</param>
/// <param name="aborting">Cuts short the step under way.</param>
internal sealed class Errand(Desk desk, Round round, CancellationToken stopping, CancellationToken aborting)
{
    public Desk Desk => desk;

    /// <summary>Once the round is erased, it stays as it last was.</summary>
    public Round Round { get; private set; } = round;

    public Instant Now => desk.Clock.GetCurrentInstant();

    public CancellationToken Stopping => stopping;

    public CancellationToken Aborting => aborting;

    public async Task UpdateAsync(Func<Round, Round?> change) => Round = await desk.Rounds.UpdateAsync(Round.Id, change) ?? Round;

    /// <summary>Sees to it that the slot's post is in the channel exactly once, and gives its record.</summary>
    public async Task<Post> PostOnceAsync(IPlatform platform, string slot, Screen screen)
    {
        var post = Round.Posts.GetValueOrDefault(slot);
        var id = post is null ? null : post.Id ?? await platform.FindPostAsync(Round.Place, post.Key, post.Intended, aborting);
        if (id is null)
        {
            stopping.ThrowIfCancellationRequested();
            post = new(post?.Key ?? Token.New(), post?.Intended ?? Now, Fingerprint(screen));
            await RecordAsync(slot, post);
            id = await platform.PostAsync(Round.Place, post.Key, screen, aborting);
        }

        return await RecordAsync(slot, post! with { Id = id });
    }

    public async Task<Post> RecordAsync(string slot, Post post)
    {
        await UpdateAsync(current => current with { Posts = current.Posts.SetItem(slot, post) });
        return post;
    }

    public static string Fingerprint(Screen screen) => Token.Of(string.Join('\n',
        screen.Body.SelectMany(LinesOf).Concat(screen.Buttons.Select(button => button.Label + button.Route))));

    private static IEnumerable<string> LinesOf(ScreenBlock block) => block switch
    {
        Heading heading => [Spell(heading.Text)],
        Paragraph paragraph => [Spell(paragraph.Text)],
        SmallPrint note => [Spell(note.Text)],
        ItemList listing => listing.Items.Prepend(listing.Caption).Select(Spell),
        _ => [((BarChart)block).Draw()],
    };

    private static string Spell(RichText? text) => string.Concat(text?.Spans.Select(span => span switch
    {
        LinkSpan link => link.Label + link.Address,
        MentionSpan mention => mention.MemberId,
        _ => span.Plain,
    }) ?? []);
}
