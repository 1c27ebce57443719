using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;

namespace TopicBot.Sandbox.Chat;

internal sealed class SandboxPlatform(SandboxStore store, IClock clock) : IPlatform
{
    public const string PlatformName = "sandbox";

    /// <summary>A page has no limit of its own, but a reader has.</summary>
    private const int LongestMessage = 12_000;

    private const char BetweenMembers = ',';

    public string Name => PlatformName;

    public PlatformTraits Traits { get; } = new(MayMessageUnasked: true, GroupNoun: "role", EditPace: Duration.Zero);

    public bool IsConnected => true;

    public bool Fits(Screen screen) => SpansOf(screen).Sum(span => span.Plain.Length) <= LongestMessage;

    public Task CheckChannelAsync(ChannelAddress place, CancellationToken cancellation) =>
        InWorkspaceAsync(place, RequirePosting);

    public Task<string> PostAsync(ChannelAddress place, string key, Screen screen, CancellationToken cancellation) =>
        InWorkspaceAsync(place, workspace =>
        {
            RequirePosting(workspace);
            var pinged = SpansOf(screen).OfType<MentionSpan>().Select(mention => mention.MemberId).Distinct().ToList();
            return workspace.Send(id => NewMessage(id, screen) with { Key = key, Pinged = pinged }).Id;
        });

    // The sandbox's clock can be set back, so the key alone decides.
    public Task<string?> FindPostAsync(ChannelAddress place, string key, Instant since, CancellationToken cancellation) =>
        InWorkspaceAsync(place, workspace => workspace.Messages.LastOrDefault(message => message.Key == key)?.Id);

    public Task EditPostAsync(ChannelAddress place, string postId, string key, Screen screen, CancellationToken cancellation) =>
        InWorkspaceAsync(place, workspace =>
        {
            if (!workspace.Edit(postId, post => post with { Key = key, Screen = ReplySerializer.ToJson(screen) }))
            {
                throw PostGone();
            }
        });

    public Task DeletePostAsync(ChannelAddress place, string postId, CancellationToken cancellation) =>
        InWorkspaceAsync(place, workspace =>
        {
            if (!workspace.Delete(postId))
            {
                throw PostGone();
            }
        });

    public Task SendDirectAsync(ChannelAddress place, string memberId, Screen screen, CancellationToken cancellation) =>
        InWorkspaceAsync(place, workspace =>
        {
            if (workspace.FindPerson(memberId) is not { AcceptsDirect: true })
            {
                throw new PlatformException(PlatformFailure.Refused, "They do not accept direct messages.");
            }

            workspace.Send(id => NewMessage(id, screen) with { To = memberId });
        });

    // The page has no rooms, so a conversation is a direct message to each member, and its id is who they are.
    public Task<string> OpenConversationAsync(
        ChannelAddress place, ConversationRequest request, CancellationToken cancellation) =>
        Task.FromResult(string.Join(BetweenMembers, request.Members));

    public Task PostInConversationAsync(
        ChannelAddress place, string conversationId, Screen screen, CancellationToken cancellation) =>
        InWorkspaceAsync(place, workspace =>
        {
            foreach (var member in conversationId.Split(BetweenMembers))
            {
                workspace.Send(id => NewMessage(id, screen) with { To = member });
            }
        });

    public Task<IReadOnlyList<ChatMember>> ListMembersAsync(
        ChannelAddress place, string? groupId, CancellationToken cancellation) =>
        InWorkspaceAsync<IReadOnlyList<ChatMember>>(place, workspace =>
        {
            IEnumerable<SandboxPerson> people = workspace.People;
            if (groupId is not null)
            {
                var holders = workspace.FindRole(groupId)?.Members ?? [];
                people = people.Where(person => holders.Contains(person.Id));
            }

            return [.. people.Select(person => person.ToMember())];
        });

    public Task<bool> ManagesChannelAsync(ChannelAddress channel, string memberId, CancellationToken cancellation) =>
        InWorkspaceAsync(channel, workspace => workspace.FindPerson(memberId)?.ToMember().ManagesChannel is true);

    /// <summary>As on any other platform, a failure comes out of the task rather than out of the call.</summary>
    private Task<T> InWorkspaceAsync<T>(ChannelAddress place, Func<SandboxWorkspace, T> act) =>
        Task.Run(() => act(new(store, place.Workspace)));

    private Task InWorkspaceAsync(ChannelAddress place, Action<SandboxWorkspace> act) =>
        Task.Run(() => act(new(store, place.Workspace)));

    private SandboxMessage NewMessage(string id, Screen screen) =>
        new(id, clock.GetCurrentInstant(), ReplySerializer.ToJson(screen));

    private static void RequirePosting(SandboxWorkspace workspace)
    {
        if (!workspace.BotMayPost)
        {
            throw new PlatformException(
                PlatformFailure.Refused, "I have no permission to post here. Turn on \"TopicBot may post\" under Make trouble.");
        }
    }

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
