namespace TopicBot.Chat.Requests;

/// <summary>A subcommand of <c>/topics</c>, as a platform registers it. Every option may be left out.</summary>
public sealed record CommandSpec(string Name, string Help, IReadOnlyList<OptionSpec> Options);

public sealed record OptionSpec(string Name, string Help, OptionKind Kind)
{
    /// <summary>For <see cref="OptionKind.Choice"/>.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary><see cref="IDispatcher.SuggestAsync"/> completes this option as it is typed.</summary>
    public bool HasSuggestions => Kind is OptionKind.Topic or OptionKind.Ranking or OptionKind.Round;
}

public enum OptionKind
{
    Text,
    Flag,
    Choice,
    Topic,
    Ranking,
    Round,
    Person,
    Group,
}
