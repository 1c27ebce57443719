using Discord;
using Discord.Rest;
using Discord.WebSocket;
using TopicBot.Chat.Requests;

namespace TopicBot.Discord;

internal sealed class RequestReader(DiscordSettings settings, Downloads downloads)
{
    public ChatRequest Read(SocketInteraction interaction) => interaction switch
    {
        SocketSlashCommand command when command.Data.Options.Single() is var subcommand => new CommandRequest(
            Caller(command), subcommand.Name, Inputs(subcommand.Options, option => (option.Name, Input(command, option.Value)))),
        SocketMessageComponent click =>
            new ClickRequest(Caller(click), Controls.RouteOf(click.Data.CustomId), [.. click.Data.Values ?? []]),
        SocketModal form => new FormRequest(
            Caller(form), form.Data.CustomId, Inputs(form.Data.Components, field => (field.CustomId, Input(form, field)))),
        _ => throw new NotSupportedException($"The bot offers nothing that sends a {interaction.GetType().Name}."),
    };

    /// <summary>The command so far. Discord has not yet looked up the people and roles in it, so they are left out.</summary>
    public CommandRequest ReadPartial(SocketAutocompleteInteraction typing) => new(
        Caller(typing),
        typing.Data.Options.First().Name,
        Inputs(
            typing.Data.Options.Where(option =>
                option.Type is ApplicationCommandOptionType.String or ApplicationCommandOptionType.Boolean),
            option => (option.Name, Input(typing, option.Value))));

    private static Dictionary<string, RequestInput> Inputs<T>(IEnumerable<T> items, Func<T, (string Name, RequestInput? Value)> read) =>
        items.Select(read).Where(input => input.Value is not null).ToDictionary(input => input.Name, input => input.Value!);

    private Caller Caller(SocketInteraction interaction) => interaction is { GuildId: { } guild, ChannelId: { } channel }
        ? new(DiscordPlatform.PlatformName, Ids.Format(guild), Ids.Format(channel), Member(interaction, interaction.User))
        : new(DiscordPlatform.PlatformName, null, null, Member(interaction, interaction.User));

    private ChatMember Member(SocketInteraction interaction, IUser user)
    {
        var guild = (interaction.User as SocketGuildUser)?.Guild;
        var channel = interaction.InteractionChannel switch
        {
            SocketThreadChannel thread => thread.ParentChannel,
            RestThreadChannel archived => guild?.GetChannel(archived.ParentChannelId),
            var other => other as SocketGuildChannel,
        };
        return Members.Describe(user, channel, settings);
    }

    private RequestInput? Input(SocketInteraction interaction, object? value) => value switch
    {
        string text => new TextInput(text),
        bool flag => new TextInput(flag ? "true" : "false"),
        IUser user => new PeopleInput([Member(interaction, user)]),
        IRole role => new GroupInput(Ids.Format(role.Id), role.Name),
        IAttachment attachment => downloads.Offer(attachment),
        _ => null,
    };

    private RequestInput? Input(SocketModal form, SocketMessageComponentData field)
    {
        IEnumerable<T> Chosen<T>(IEnumerable<T>? resolved) where T : IEntity<ulong> =>
            (resolved ?? []).Where(entity => field.Values.Contains(Ids.Format(entity.Id)));

        return field switch
        {
            { Type: ComponentType.TextInput } => Input(form, field.Value),
            { Values: null or { Count: 0 } } => null,
            { Type: ComponentType.UserSelect } => new PeopleInput(
                [.. Chosen<IUser>(form.Data.Members).UnionBy(Chosen(form.Data.Users), user => user.Id)
                    .Select(user => Member(form, user))]),
            { Type: ComponentType.RoleSelect } => Input(form, Chosen(form.Data.Roles).FirstOrDefault()),
            { Type: ComponentType.FileUpload } => Input(form, Chosen(form.Data.Attachments).FirstOrDefault()),
            _ => Input(form, field.Values.First()),
        };
    }
}
