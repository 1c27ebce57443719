using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>Students' own topics, from being sent to being answered.</summary>
public static class ProposalChanges
{
    /// <summary>Null if the student may send one now.</summary>
    public static ChangeRefusal? WhyCannotPropose(Round round, Participant person, Instant now)
    {
        if (!round.Settings.AllowsProposals)
        {
            return new ProposalsAreOff();
        }

        if (AnswerChanges.WhyCannotRank(round, person, now) is { } refusal)
        {
            return refusal;
        }

        return round.ProposalsOf(person.Id).Count() >= TopicProposal.MostPerStudent ? new NoProposalsLeft() : null;
    }

    public static ChangeOutcome Send(Round round, Participant person, TopicProposal proposal)
    {
        if (WhyCannotPropose(round, person, proposal.At) is { } refusal)
        {
            return refusal;
        }

        var waiting = round.ProposalsOf(person.Id).Where(other => other.State == ProposalState.Waiting);
        if (IsAmong(proposal.Title, round.Menu.Topics.Select(topic => topic.Title).Concat(waiting.Select(other => other.Title))))
        {
            return new TitleInUse();
        }

        return new RoundChange(With(round.WithPeople(person), proposal), new TopicProposed());
    }

    /// <param name="isReserved">The proposer is pinned to it, and so is their team.</param>
    public static ChangeOutcome Accept(Round round, string proposalId, bool isReserved)
    {
        if (FindWaiting(round, proposalId) is not { } proposal)
        {
            return new NothingPending();
        }

        if (IsAmong(proposal.Title, round.Menu.Topics.Select(topic => topic.Title)))
        {
            return new TitleInUse();
        }

        var code = proposal.Code is { } former && !round.Menu.Has(former) ? former : UnusedCode(round);
        var topic = new Topic(code, proposal.Title) { Description = proposal.Description, StatesMaxGroups = isReserved };
        var answered = proposal with { State = isReserved ? ProposalState.Reserved : ProposalState.Accepted, Code = code };
        var accepted = MenuChanges.WithMenu(With(round, answered), round.Menu with { Topics = [.. round.Menu.Topics, topic] });
        if (isReserved)
        {
            var outcome = RuleChanges.Add(accepted, PersonalRuleKind.Pin, [round.People[proposal.By]], topic);
            if (outcome is not RoundChange pinned)
            {
                return outcome;
            }

            accepted = pinned.Round;
        }

        var logged = new ProposalAccepted(proposal.Title) { Students = [proposal.By] };
        return new RoundChange(accepted, logged, new ProposalAnswered(proposal.Id));
    }

    public static ChangeOutcome Decline(Round round, string proposalId, string? note)
    {
        if (FindWaiting(round, proposalId) is not { } proposal)
        {
            return new NothingPending();
        }

        var declined = proposal with { State = ProposalState.Declined, Note = note };
        return new RoundChange(With(round, declined), new ProposalAnswered(proposal.Id));
    }

    /// <summary>If what was undone is a proposal's acceptance, that waits for an answer again.</summary>
    internal static Round Reopen(Round round, HistoryEvent undone)
    {
        if (undone is not ProposalAccepted { Students: [var proposer] } accepted)
        {
            return round;
        }

        var proposal = round.ProposalsOf(proposer).LastOrDefault(each => each.Title == accepted.TopicTitle);
        return proposal is null ? round : With(round, proposal with { State = ProposalState.Waiting });
    }

    private static TopicProposal? FindWaiting(Round round, string id) =>
        round.WaitingProposals().FirstOrDefault(proposal => proposal.Id == id);

    private static Round With(Round round, TopicProposal proposal) =>
        round with { Proposals = round.Proposals.SetItem(proposal.Id, proposal) };

    private static bool IsAmong(string text, IEnumerable<string> texts) => texts.Contains(text, StringComparer.OrdinalIgnoreCase);

    private static string UnusedCode(Round round)
    {
        var used = round.Menu.Topics.Concat(round.Withdrawn).Select(topic => topic.Code).ToList();
        var codes = Enumerable.Range(1, used.Count + 1).Select(number => $"X{number}");
        return codes.First(code => !IsAmong(code, used));
    }
}

public sealed record ProposalsAreOff : ChangeRefusal;

public sealed record NoProposalsLeft : ChangeRefusal;

public sealed record TitleInUse : ChangeRefusal;
