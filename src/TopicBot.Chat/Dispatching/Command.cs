namespace TopicBot.Chat;

/// <summary>A handler that can also be typed. Registration, parsing and help all derive from this.</summary>
internal sealed class Command : Handler
{
    public const string RoundOption = "round";

    public Command(string name, Access access, string help, Func<Turn, Task<ChatReply>> run)
        : base(name, access, run) => Help = help;

    public Command(string name, Access access, string help, Func<Turn, ChatReply> decide)
        : base(name, access, decide) => Help = help;

    public string Help { get; }

    public IReadOnlyList<OptionSpec> Options { get; init; } = [];

    /// <summary>The option that takes typed words which name no option.</summary>
    public string? LooseWords { get; init; }

    /// <summary>
    /// Among several rounds in a channel, the command means the newest in one of these phases, or else the newest.
    /// </summary>
    public IReadOnlyList<Phase> Prefers { get; init; } = [];

    public CommandSpec Spec =>
        new(
            Name,
            Help,
            [.. Options, .. If(NeedsRound, new OptionSpec(RoundOption, "Another round than the current one", OptionKind.Round))]);
}
