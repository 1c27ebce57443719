using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Journal;

/// <summary>
/// A student who has picked as many topics as were asked for stays finished, and keeps the protection of just those picks,
/// whatever the instructor then does to the menu or to the number asked.
/// </summary>
internal static class PickProtection
{
    public static Round Apply(Round before, Round after)
    {
        var (quotaBefore, quotaAfter) = (new PickQuota(before), new PickQuota(after));
        var hasSameTopics = before.Menu.TopicsNotIn(after.Menu).Count == 0 && after.Menu.TopicsNotIn(before.Menu).Count == 0;
        if (after.Phase == RoundPhase.Draft || (hasSameTopics && quotaBefore.Asked == quotaAfter.Asked))
        {
            return after;
        }

        List<Participant> changed = [];
        foreach (var was in before.People.Where(person => person.HasAnswered))
        {
            // An undo has put back the number itself.
            if (after.People.Find(was.Id) is not { } person || person.PicksAsked != was.PicksAsked)
            {
                continue;
            }

            var askedBefore = was.PicksAsked ?? quotaBefore.Asked;
            if (quotaBefore.MissingFor(was) == 0)
            {
                var asked = PicksToCover([.. before.RankingOf(was).Codes.Take(askedBefore)], after.RankingOf(person).Codes);
                changed.Add(person with { PicksAsked = asked == quotaAfter.Asked ? null : asked });
            }
            else if (quotaAfter.MissingFor(person) == 0)
            {
                // Finished only by this change. Noting that lets an undo make them unfinished again.
                changed.Add(person with { PicksAsked = askedBefore });
            }
        }

        return after.WithPeople(changed.Where(person => person != after.People[person.Id]));
    }

    /// <summary>How far down the ranking the last of the picks stands. Null if nothing at all is ranked any more.</summary>
    private static int? PicksToCover(HashSet<string> picks, IReadOnlyList<string> ranking)
    {
        if (ranking.Count == 0)
        {
            return null;
        }

        return Math.Max(1, ranking.ToList().FindLastIndex(picks.Contains) + 1);
    }
}
