using TopicBot.Assigning.Courses;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Journal;

/// <summary>
/// Keeps a reserved topic just large enough for its proposer's team as that grows and shrinks, so that others get in only to
/// fill it up to the least size.
/// </summary>
internal static class ReservedSeats
{
    public static Round Apply(Round round)
    {
        if (round.Settings.Policy.GroupSize is not var (least, most))
        {
            return round;
        }

        var pinned = round.PinnedStudents();
        var proposers = round.Proposals.Values
            .Where(proposal => proposal.State == ProposalState.Reserved)
            .ToLookup(proposal => proposal.Code, proposal => proposal.By);
        Topic Resized(Topic topic)
        {
            if (topic.SizeSource != SizeSource.Course)
            {
                return topic;
            }

            var isReserved = pinned[topic.Code].Any(person => proposers[topic.Code].Contains(person.Id));
            return topic with { Seats = isReserved ? Math.Clamp(pinned[topic.Code].Count(), least, most) : most };
        }

        return round with { Menu = round.Menu.WithTopics(Resized) };
    }
}
