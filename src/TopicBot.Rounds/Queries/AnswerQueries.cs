using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>What a student's answer comes to, however the round asks.</summary>
public static class AnswerQueries
{
    /// <summary>The answer as tiers of the topics that they could get.</summary>
    public static Ranking RankingOf(this Round round, Participant person)
    {
        var counts = round.PicksThatCount(person);
        var lists = person.Lists.Select(list => list.All(counts) ? list : list.Where(counts));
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
        var byDate = allocation.GroupBy(place => place.Student)
            .SelectMany(own => own.OrderBy(place => round.DateOf(place.GroupKey)));
        return new([.. byDate.Select(place => new RankedPlace(place, RankOf(place)))], IsProven: false);
    }

    /// <summary>
    /// A test for a code that is on the menu, open to them, and not on a day when they are away. Other picks would
    /// fill a list and risk nothing.
    /// </summary>
    internal static Func<string, bool> PicksThatCount(this Round round, Participant person)
    {
        var menu = round.Menu.ByCode();
        return person.Away.Count == 0 && !round.HasClosedTopics()
            ? menu.ContainsKey
            : code => menu.TryGetValue(code, out var topic) && round.CouldTake(person, topic);
    }

    /// <summary>For their tags and their days away.</summary>
    public static bool CouldTake(this Round round, Participant person, Topic topic) =>
        round.IsOpenTo(topic, person) && !person.IsAwayFor(topic);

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
