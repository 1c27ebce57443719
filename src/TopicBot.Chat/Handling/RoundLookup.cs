using TopicBot.Chat.Requests;
using TopicBot.Parsing.Text;
using TopicBot.Rounds.State;
using TopicBot.Storage.Stores;

namespace TopicBot.Chat.Handling;

/// <summary>Finds the rounds that someone may see, and the one that they mean.</summary>
internal static class RoundLookup
{
    public static bool IsVisible(this RoundSummary round, ChannelAddress channel, bool isInstructor) =>
        round.Channel == channel && round.Phase != RoundPhase.Deleted && (isInstructor || round.Phase != RoundPhase.Draft);

    /// <summary>Newest first.</summary>
    public static IReadOnlyList<RoundSummary> VisibleIn(this RoundStore store, ChannelAddress channel, bool isInstructor) =>
        [.. store.InWorkspaceOf(channel).Where(round => round.IsVisible(channel, isInstructor))];

    /// <summary>The rounds whose menus an instructor may copy: the channel's, and their own in other channels.</summary>
    public static IReadOnlyList<RoundSummary> CopyableBy(this RoundStore store, Caller caller, ChannelAddress channel) =>
        [.. store.InWorkspaceOf(channel).Where(round => round.Channel == channel || round.Owner.Id == caller.Member.Id)];

    /// <summary>The first that is in one of the phases, or else the first.</summary>
    public static RoundSummary? Current(this IReadOnlyList<RoundSummary> rounds, IReadOnlyList<RoundPhase> preferred) =>
        rounds.Where(round => preferred.Contains(round.Phase)).Concat(rounds).FirstOrDefault();

    /// <summary>By id, by title, or by a part of the title.</summary>
    public static RoundSummary? Called(this IReadOnlyList<RoundSummary> rounds, string name) =>
        rounds.FirstOrDefault(round => round.Id == name || Spelling.Fold(round.Title) == Spelling.Fold(name))
        ?? rounds.FirstOrDefault(round => round.Title.Contains(name, StringComparison.OrdinalIgnoreCase));
}
