using NodaTime;
using TopicBot.Chat.Requests;
using TopicBot.Slack.Client;
using TopicBot.Slack.Lookups;
using TopicBot.Slack.Rendering;
using TopicBot.Slack.Setup;

namespace TopicBot.Slack.Interactions;

/// <summary>Turns an interaction into the bot's own request, looking up whatever Slack gave only the id of.</summary>
internal sealed class SlackRequestReader(ISlackClient client, MemberDirectory people, ChannelDirectory channels)
{
    /// <returns>The request, and whether it came from a channel that the bot cannot see.</returns>
    public async Task<(ChatRequest Request, bool Uninvited)> ReadAsync(
        SlackInteraction interaction, CancellationToken cancellation)
    {
        var origin = interaction.Origin;
        var accountLookup = people.FindAsync(interaction.UserId, cancellation);
        var channel = origin.IsDirect() ? null : await channels.FindAsync(origin.Channel, cancellation);
        var account = await accountLookup;
        var member = people.AsMember(account, origin.Workspace, channel);
        var channelId = origin.IsDirect() ? null : origin.Channel;
        var caller = new Caller(SlackSettings.PlatformName, origin.Workspace, channelId, member) { TimeZone = account.Tz };

        var scope = new LookupScope(origin.Workspace, channel, cancellation);
        ChatRequest request = interaction switch
        {
            CommandInteraction command => new TypedRequest(caller, await ReadTextAsync(command.Text, scope)),
            ClickInteraction click =>
                new ClickRequest(caller, ControlRenderer.Route(click.Action.ActionId), click.Action.Choices),
            SubmitInteraction form => new FormRequest(caller, form.Route, await ReadFieldsAsync(form.State, scope)),
            _ => throw new ArgumentOutOfRangeException(nameof(interaction)),
        };
        return (request, channel is null && !origin.IsDirect());
    }

    private async Task<List<RequestInput>> ReadTextAsync(string text, LookupScope scope)
    {
        List<RequestInput> pieces = [];
        foreach (var (kind, value) in CommandTextParser.Split(text))
        {
            pieces.Add(kind switch
            {
                CommandTextParser.Kind.Person => await ReadMentionAsync(value, scope),
                CommandTextParser.Kind.Channel => await channels.GroupAsync(value, scope.Cancellation),
                _ => new TextInput(value),
            });
        }

        return pieces;
    }

    /// <summary>Someone whom Slack does not know stays text.</summary>
    private async Task<RequestInput> ReadMentionAsync(string id, LookupScope scope)
    {
        var known = await ReadPeopleAsync([id], scope);
        return known.Members.Count > 0 ? known : new TextInput($"@{id}");
    }

    private async Task<Dictionary<string, RequestInput>> ReadFieldsAsync(ViewState state, LookupScope scope)
    {
        Dictionary<string, RequestInput> fields = [];
        foreach (var (name, elements) in state.Values)
        {
            if (await ReadFieldAsync(elements.Values.FirstOrDefault(), scope) is { } input)
            {
                fields[name] = input;
            }
        }

        return fields;
    }

    private async Task<RequestInput?> ReadFieldAsync(ElementState? element, LookupScope scope) => element switch
    {
        { Value: { } text } => new TextInput(text),
        { SelectedOption: { } option } => new TextInput(option.Value),
        { SelectedDateTime: { } seconds } => new MomentInput(Instant.FromUnixTimeSeconds(seconds)),
        { SelectedUsers: [_, ..] ids } => await ReadPeopleAsync(ids, scope),
        { SelectedConversation: { } id } => await channels.GroupAsync(id, scope.Cancellation),
        { Files: [var file, ..] } when (file.UrlPrivateDownload ?? file.UrlPrivate) is { } address =>
            new FileInput(file.Name, file.Size, cancellation => client.DownloadAsync(address, file.Size, cancellation)),
        _ => null,
    };

    private async Task<PeopleInput> ReadPeopleAsync(IReadOnlyList<string> ids, LookupScope scope) =>
        new(await people.MembersAsync(ids, scope.Workspace, scope.Channel, scope.Cancellation));

    private sealed record LookupScope(string Workspace, SlackChannel? Channel, CancellationToken Cancellation);
}
