using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Jobs;

/// <summary>Says which job of a round is meant. A newer job with the same key replaces the older.</summary>
/// <param name="Course">Jobs take turns by this.</param>
/// <param name="Student">Whose result is explained.</param>
internal sealed record JobKey(ChannelAddress Course, string RoundId, JobKind Kind, StudentId? Student = null)
{
    public static JobKey For(Round round, JobKind kind, StudentId? student = null) => new(round.Channel, round.Id, kind, student);
}

/// <summary>In the order in which they are served.</summary>
internal enum JobKind
{
    Solve,
    ClashCheck,
    Explanation,
}
