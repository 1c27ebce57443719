using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>What a student's answer comes to, however the round asks.</summary>
public static class AnswerQueries
{
    /// <summary>The answer as tiers of the topics on the menu.</summary>
    public static Ranking RankingOf(this Round round, Participant person)
    {
        var menu = round.Menu.ByCode();
        var lists = person.Lists.Select(list => list.All(menu.ContainsKey) ? list : list.Where(menu.ContainsKey));
        if (round.Settings.Ask != AskMode.Criteria)
        {
            return new(lists);
        }

        var scores = lists
            .Zip(round.Settings.Criteria, (codes, criterion) => codes.Select(code => (Code: code, criterion.Weight)))
            .SelectMany(marks => marks)
            .AggregateBy(mark => mark.Code, 0, (score, mark) => score + mark.Weight);
        return new(scores.GroupBy(topic => topic.Value, topic => topic.Key).OrderByDescending(tier => tier.Key));
    }

    /// <summary>
    /// The rank as people are told it. A topic with the lower mark stays so, though it is the top tier of one who gave no higher.
    /// </summary>
    public static int? RankShown(this Round round, Participant person, string code)
    {
        if (round.Settings.Ask != AskMode.Rate)
        {
            return round.RankingOf(person).RankOf(code);
        }

        var mark = person.Lists.ToList().FindIndex(list => list.Contains(code));
        return mark < 0 ? null : mark + 1;
    }

    /// <summary>The places with the ranks that people are told, and no claim to be best.</summary>
    public static Assignment AsShown(this Round round, Allocation allocation)
    {
        int? RankOf(Place place) => round.RankShown(round.RankerFor(round.HolderOf(place)), place.Topic);
        return new([.. allocation.Select(place => new RankedPlace(place, RankOf(place)))], IsProven: false);
    }

    /// <summary>They ranked one of the topics or, once they were placed, hold one.</summary>
    public static bool HasStakeIn(this Round round, Participant person, IReadOnlySet<string> codes)
    {
        if (round.WasPlaced(person.Id))
        {
            return round.Result!.Allocation.PlacesOf(person.Id.Value).Any(place => codes.Contains(place.Topic));
        }

        return person.PickedCodes.Any(codes.Contains);
    }
}
