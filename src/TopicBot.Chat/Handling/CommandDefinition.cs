using TopicBot.Chat.Requests;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Handling;

/// <summary>What it takes to type a route as a command. Registration, parsing and help all derive from this.</summary>
internal sealed record CommandDefinition(string Help, params IReadOnlyList<OptionSpec> Options)
{
    /// <summary>Every command that needs a round has it.</summary>
    public static OptionSpec RoundOption { get; } = new("round", CommonText.RoundOptionHelp, OptionKind.Round);

    /// <summary>The option that takes typed words which name no option.</summary>
    public string? LooseWords { get; init; }

    /// <summary>
    /// Among several rounds in a channel, the command means the newest in one of these phases, or else the newest.
    /// </summary>
    public IReadOnlyList<RoundPhase> Prefers { get; init; } = [];
}
