using TopicBot.Assigning.Courses;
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
    public static Round Apply(Round before, Round after, bool isUndo)
    {
        var (quotaBefore, quotaAfter) = (new PickQuota(before), new PickQuota(after));
        var hasSameTopics = TopicsOf(before).SetEquals(TopicsOf(after)) && !HaveTagsChanged(before, after);
        if (after.Phase == RoundPhase.Draft || (hasSameTopics && quotaBefore.Asked == quotaAfter.Asked))
        {
            return after;
        }

        // An undo puts everyone else back exactly as they were.
        var finished = before.People
            .Where(person => !isUndo || person.AnsweredAfter >= before.UndoSteps[^1].Change)
            .Where(person => person.HasAnswered && quotaBefore.MissingFor(person) == 0);

        List<Participant> changed = [];
        foreach (var was in finished.Where(person => after.People.Find(person.Id) is not null))
        {
            var person = after.People[was.Id];
            var firstPicks = before.RankingOf(was).Codes.Take(was.PicksAsked ?? quotaBefore.Asked).ToHashSet();
            var needed = PicksToCover(firstPicks, after.RankingOf(person).Codes);
            var asked = needed == quotaAfter.Asked ? null : needed;
            if (asked != person.PicksAsked)
            {
                changed.Add(person with { PicksAsked = asked });
            }
        }

        return after.WithPeople(changed);
    }

    /// <summary>With all by which a pick can stop counting.</summary>
    private static HashSet<(string Code, DateOnly? Date, TagSet OnlyFor)> TopicsOf(Round round) =>
        [.. round.Menu.Topics.Select(topic => (topic.Code, topic.Date, topic.OnlyFor))];

    private static bool HaveTagsChanged(Round before, Round after) => after.HasClosedTopics()
        && after.People.ChangesSince(before.People).Any(each => !Equals(each.Before?.Tags, each.After?.Tags));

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
