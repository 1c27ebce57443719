using NodaTime;
using TopicBot.Chat.Requests;

namespace TopicBot.Slack;

/// <summary>Turns an interaction into the bot's own request, looking up whatever Slack gave only the id of.</summary>
internal sealed class RequestReader(ISlackClient client, People people, Channels channels)
{
    /// <returns>The request, and whether it came from a channel that the bot cannot see.</returns>
    public async Task<(ChatRequest Request, bool Uninvited)> ReadAsync(Interaction interaction, CancellationToken cancellation)
    {
        var origin = interaction.Origin;
        var finding = people.FindAsync(interaction.UserId, cancellation);
        var channel = origin.IsDirect() ? null : await channels.FindAsync(origin.Channel, cancellation);
        var account = await finding;
        var member = people.AsMember(account, origin.Workspace, channel);
        var caller = new Caller(SlackPlatform.Id, origin.Workspace, origin.IsDirect() ? null : origin.Channel, member)
        {
            TimeZone = account.Tz,
        };

        var setting = new Setting(origin.Workspace, channel, cancellation);
        ChatRequest request = interaction switch
        {
            Command command => new TypedRequest(caller, await PiecesAsync(command.Text, setting)),
            Click click => new ClickRequest(caller, Controls.Route(click.Action.ActionId), click.Action.Choices),
            Submission form => new FormRequest(caller, form.Route, await FieldsAsync(form.State, setting)),
            _ => throw new ArgumentOutOfRangeException(nameof(interaction)),
        };
        return (request, channel is null && !origin.IsDirect());
    }

    private async Task<List<RequestInput>> PiecesAsync(string text, Setting setting)
    {
        List<RequestInput> pieces = [];
        foreach (var (kind, value) in CommandText.Split(text))
        {
            pieces.Add(kind switch
            {
                CommandText.Kind.Person => await PeopleAsync([value], setting) is { Members.Count: > 0 } known
                    ? known
                    : new TextInput($"@{value}"),
                CommandText.Kind.Channel => await channels.GroupAsync(value, setting.Cancellation),
                _ => new TextInput(value),
            });
        }

        return pieces;
    }

    private async Task<Dictionary<string, RequestInput>> FieldsAsync(ViewState state, Setting setting)
    {
        Dictionary<string, RequestInput> fields = [];
        foreach (var (name, elements) in state.Values)
        {
            if (await InputAsync(elements.Values.FirstOrDefault(), setting) is { } input)
            {
                fields[name] = input;
            }
        }

        return fields;
    }

    private async Task<RequestInput?> InputAsync(ElementState? element, Setting setting) => element switch
    {
        { Value: { } text } => new TextInput(text),
        { SelectedOption: { } option } => new TextInput(option.Value),
        { SelectedDateTime: { } seconds } => new MomentInput(Instant.FromUnixTimeSeconds(seconds)),
        { SelectedUsers: [_, ..] ids } => await PeopleAsync(ids, setting),
        { SelectedConversation: { } id } => await channels.GroupAsync(id, setting.Cancellation),
        { Files: [var file, ..] } when (file.UrlPrivateDownload ?? file.UrlPrivate) is { } address =>
            new FileInput(file.Name, file.Size, cancellation => client.DownloadAsync(address, file.Size, cancellation)),
        _ => null,
    };

    private async Task<PeopleInput> PeopleAsync(IReadOnlyList<string> ids, Setting setting) =>
        new(await people.MembersAsync(ids, setting.Workspace, setting.Channel, setting.Cancellation));

    private sealed record Setting(string Workspace, Conversation? Channel, CancellationToken Cancellation);
}
