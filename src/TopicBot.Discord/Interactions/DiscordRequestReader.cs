using Discord;
using Discord.Rest;
using Discord.WebSocket;
using TopicBot.Chat.Requests;
using TopicBot.Discord.Connection;
using TopicBot.Discord.Guilds;
using TopicBot.Discord.Rendering;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord.Interactions;

internal sealed class DiscordRequestReader(DiscordSettings settings, AttachmentDownloader downloads)
{
    public ChatRequest Read(SocketInteraction interaction) => interaction switch
    {
        SocketSlashCommand command => ReadCommand(command),
        SocketMessageComponent click => ReadClick(click),
        SocketModal form => ReadForm(form),
        _ => throw new NotSupportedException($"The bot offers nothing that sends a {interaction.GetType().Name}."),
    };

    /// <summary>The command so far. Discord has not yet looked up the people and roles in it, so they are left out.</summary>
    public CommandRequest ReadPartial(SocketAutocompleteInteraction typing)
    {
        var inputs = typing.Data.Options
            .Where(option => option.Type is ApplicationCommandOptionType.String or ApplicationCommandOptionType.Boolean)
            .Select(option => (option.Name, ReadValue(typing, option.Value)));
        return new(ReadCaller(typing), typing.Data.Options.First().Name, WithoutEmpty(inputs));
    }

    private static Dictionary<string, RequestInput> WithoutEmpty(IEnumerable<(string Name, RequestInput? Value)> inputs) =>
        inputs.Where(input => input.Value is not null).ToDictionary(input => input.Name, input => input.Value!);

    /// <summary>Discord lists the people, roles and files of a whole form together, and each field has only their ids.</summary>
    private static IEnumerable<T> ChosenIn<T>(SocketMessageComponentData field, IEnumerable<T>? resolved)
        where T : IEntity<ulong> =>
        (resolved ?? []).Where(entity => field.Values.Contains(DiscordIds.Format(entity.Id)));

    private CommandRequest ReadCommand(SocketSlashCommand command)
    {
        var subcommand = command.Data.Options.Single();
        var inputs = subcommand.Options.Select(option => (option.Name, ReadValue(command, option.Value)));
        return new(ReadCaller(command), subcommand.Name, WithoutEmpty(inputs));
    }

    private ClickRequest ReadClick(SocketMessageComponent click) =>
        new(ReadCaller(click), ComponentRenderer.RouteOf(click.Data.CustomId), [.. click.Data.Values ?? []]);

    private FormRequest ReadForm(SocketModal form)
    {
        var inputs = form.Data.Components.Select(field => (field.CustomId, ReadField(form, field)));
        return new(ReadCaller(form), form.Data.CustomId, WithoutEmpty(inputs));
    }

    private Caller ReadCaller(SocketInteraction interaction)
    {
        var member = ReadMember(interaction, interaction.User);
        if (interaction is { GuildId: { } guild, ChannelId: { } channel })
        {
            return new(DiscordSettings.PlatformName, DiscordIds.Format(guild), DiscordIds.Format(channel), member);
        }

        return new(DiscordSettings.PlatformName, Workspace: null, Channel: null, member);
    }

    private ChatMember ReadMember(SocketInteraction interaction, IUser user)
    {
        var guild = (interaction.User as SocketGuildUser)?.Guild;
        var governing = interaction.InteractionChannel switch
        {
            SocketThreadChannel thread => thread.ParentChannel,
            RestThreadChannel archived => guild?.GetChannel(archived.ParentChannelId),
            SocketGuildChannel channel => channel,
            _ => null,
        };
        return MemberMapper.Describe(user, governing, settings);
    }

    private RequestInput? ReadValue(SocketInteraction interaction, object? value) => value switch
    {
        string text => new TextInput(text),
        bool flag => new TextInput(flag ? "true" : "false"),
        IUser user => new PeopleInput([ReadMember(interaction, user)]),
        IRole role => new GroupInput(DiscordIds.Format(role.Id), role.Name),
        IAttachment attachment => downloads.ToInput(attachment),
        _ => null,
    };

    private RequestInput? ReadField(SocketModal form, SocketMessageComponentData field) => field switch
    {
        { Type: ComponentType.TextInput } => ReadValue(form, field.Value),
        { Values: null or { Count: 0 } } => null,
        { Type: ComponentType.UserSelect } => ReadPeople(form, field),
        { Type: ComponentType.RoleSelect } => ReadValue(form, ChosenIn(field, form.Data.Roles).FirstOrDefault()),
        { Type: ComponentType.FileUpload } => ReadValue(form, ChosenIn(field, form.Data.Attachments).FirstOrDefault()),
        _ => ReadValue(form, field.Values.First()),
    };

    // Members come first, since only they have nicknames and rights.
    private PeopleInput ReadPeople(SocketModal form, SocketMessageComponentData field)
    {
        var members = ChosenIn<IUser>(field, form.Data.Members);
        var everyone = members.UnionBy(ChosenIn(field, form.Data.Users), user => user.Id);
        return new([.. everyone.Select(user => ReadMember(form, user))]);
    }
}
