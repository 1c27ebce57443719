using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;

namespace TopicBot.Sandbox.Chat;

internal sealed class SandboxPlatform(Archive archive, IClock clock) : IPlatform
{
    public const string PlatformName = "sandbox";

    /// <summary>A page has no limit of its own, but a reader has.</summary>
    private const int LongestMessage = 12_000;

    public string Name => PlatformName;

    public PlatformTraits Traits { get; } = new(MayMessageUnasked: true, GroupNoun: "role", EditPace: Duration.Zero);

    public bool IsConnected => true;

    public bool Fits(Screen screen) => SpansOf(screen).Sum(span => span.Plain.Length) <= LongestMessage;

    public Task CheckChannelAsync(ChannelAddress place, CancellationToken cancellation) => In(place, OpenForPosts);

    public Task<string> PostAsync(ChannelAddress place, string key, Screen screen, CancellationToken cancellation) =>
        In(place, workspace => OpenForPosts(workspace).Send(id => Write(id, screen) with
        {
            Key = key,
            Pinged = [.. SpansOf(screen).OfType<MentionSpan>().Select(mention => mention.MemberId).Distinct()],
        }).Id);

    // The sandbox's clock can be set back, so the key alone decides.
    public Task<string?> FindPostAsync(ChannelAddress place, string key, Instant since, CancellationToken cancellation) =>
        In(place, workspace => workspace.Messages.LastOrDefault(message => message.Key == key)?.Id);

    public Task EditPostAsync(ChannelAddress place, string postId, string key, Screen screen, CancellationToken cancellation) =>
        In(place, workspace =>
            workspace.Edit(postId, post => post with { Key = key, Screen = Drawing.Of(screen) }) ? workspace : throw PostGone());

    public Task DeletePostAsync(ChannelAddress place, string postId, CancellationToken cancellation) =>
        In(place, workspace => workspace.Delete(postId) ? workspace : throw PostGone());

    public Task SendDirectAsync(ChannelAddress place, string memberId, Screen screen, CancellationToken cancellation) =>
        In(place, workspace => workspace.FindPerson(memberId) is { AcceptsDirect: true }
            ? workspace.Send(id => Write(id, screen) with { To = memberId })
            : throw new PlatformException(PlatformFailure.Refused, "They do not accept direct messages."));

    public Task<IReadOnlyList<ChatMember>> ListMembersAsync(ChannelAddress place, string? groupId, CancellationToken cancellation) =>
        In<IReadOnlyList<ChatMember>>(place, workspace =>
        [
            .. workspace.People
                .Where(person => groupId is null || workspace.FindRole(groupId)?.Members.Contains(person.Id) is true)
                .Select(person => person.ToMember()),
        ]);

    /// <summary>As on any other platform, a failure comes out of the task rather than out of the call.</summary>
    private Task<T> In<T>(ChannelAddress place, Func<Workspace, T> act) => Task.Run(() => act(new(archive, place.Workspace)));

    private Message Write(string id, Screen screen) => new(id, clock.GetCurrentInstant(), Drawing.Of(screen));

    private static Workspace OpenForPosts(Workspace workspace) => workspace.BotMayPost
        ? workspace
        : throw new PlatformException(
            PlatformFailure.Refused, "I have no permission to post here. Turn on \"TopicBot may post\" under Make trouble.");

    private static PlatformException PostGone() => new(PlatformFailure.PostGone, "The post was deleted.");

    private static IEnumerable<TextSpan> SpansOf(Screen screen) =>
        screen.Body.SelectMany(LinesOf).SelectMany(line => line?.Spans ?? []);

    private static IEnumerable<RichText?> LinesOf(ScreenBlock block) => block switch
    {
        Heading heading => [heading.Text],
        Paragraph paragraph => [paragraph.Text],
        SmallPrint note => [note.Text],
        ItemList listing => [listing.Caption, .. listing.Items],
        _ => [],
    };
}
