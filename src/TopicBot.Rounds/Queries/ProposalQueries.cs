using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

public static class ProposalQueries
{
    /// <summary>Oldest first.</summary>
    public static IEnumerable<TopicProposal> WaitingProposals(this Round round) => round.Proposals.Values
        .Where(proposal => proposal.State == ProposalState.Waiting && round.People.Find(proposal.By) is { HasLeft: false })
        .OrderBy(proposal => proposal.At);

    /// <summary>Oldest first.</summary>
    public static IEnumerable<TopicProposal> ProposalsOf(this Round round, StudentId student) =>
        round.Proposals.Values.Where(proposal => proposal.By == student).OrderBy(proposal => proposal.At);

    /// <summary>The codes of the topics that were reserved for the student or a teammate.</summary>
    public static IEnumerable<string> ReservedFor(this Round round, Participant person) => round.WithTeammates(person)
        .SelectMany(member => round.ProposalsOf(member.Id))
        .Where(proposal => proposal.State == ProposalState.Reserved)
        .Select(proposal => proposal.Code!);
}
