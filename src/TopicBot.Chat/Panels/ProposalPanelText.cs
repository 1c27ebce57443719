using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Panels;

internal static class ProposalPanelText
{
    /// <summary>For the student who sent it.</summary>
    public static RichText Answer(Round round, TopicProposal proposal)
    {
        var title = Bold(proposal.Title);
        return proposal switch
        {
            { State: ProposalState.Waiting } => $"{title} waits for your instructor's answer.",
            { State: ProposalState.Accepted } => $"{title} was accepted for {round.Title}. Anyone can rank it, and so can you.",
            { State: ProposalState.Reserved } => $"{title} was accepted for {round.Title}, and is yours and your team's.",
            { Note: { } note } => $"{title} was declined for {round.Title}. Your instructor writes: {Sentence(note)}",
            _ => $"{title} was declined for {round.Title}.",
        };
    }
}
