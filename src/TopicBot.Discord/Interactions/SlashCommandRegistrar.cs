using Discord;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Discord.Connection;
using TopicBot.Discord.Setup;

namespace TopicBot.Discord.Interactions;

/// <summary><c>/topics</c>, open to everyone: Discord cannot restrict one subcommand, so the dispatcher checks rights.</summary>
internal sealed class SlashCommandRegistrar(DiscordRestApi api)
{
    private const int LongestHelp = SlashCommandBuilder.MaxDescriptionLength;

    /// <summary>Known once registered. It makes the command's name in a message clickable.</summary>
    public ulong? Id { get; private set; }

    public async Task RegisterAsync(IReadOnlyList<CommandSpec> commands, CancellationToken cancellation)
    {
        var topics = new SlashCommandBuilder()
            .WithName(DiscordSettings.CommandName)
            .WithDescription("Rank course topics and get one assigned")
            .WithContextTypes(InteractionContextType.Guild)
            .WithIntegrationTypes(ApplicationIntegrationType.GuildInstall)
            .AddOptions([.. commands.Select(Subcommand)])
            .Build();
        var registered = await api.CallAsync(
            (client, options) => client.BulkOverwriteGlobalCommands([topics], options), cancellation);
        Id = registered.Single().Id;
    }

    private static SlashCommandOptionBuilder Subcommand(CommandSpec command) => new()
    {
        Name = command.Name,
        Description = TextClipper.Line(command.Help, LongestHelp),
        Type = ApplicationCommandOptionType.SubCommand,
        Options = [.. command.Options.Select(Option)],
    };

    private static SlashCommandOptionBuilder Option(OptionSpec option) => new()
    {
        Name = option.Name,
        Description = TextClipper.Line(option.Help, LongestHelp),
        Type = option.Kind switch
        {
            OptionKind.Flag => ApplicationCommandOptionType.Boolean,
            OptionKind.Person => ApplicationCommandOptionType.User,
            OptionKind.Group => ApplicationCommandOptionType.Role,
            _ => ApplicationCommandOptionType.String,
        },
        IsAutocomplete = option.HasSuggestions,
        Choices =
        [
            .. option.Choices.Select(choice => new ApplicationCommandOptionChoiceProperties { Name = choice, Value = choice }),
        ],
    };
}
