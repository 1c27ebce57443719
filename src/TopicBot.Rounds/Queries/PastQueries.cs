using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>The talks that have been given. A talk counts as given from the start of its class.</summary>
public static class PastQueries
{
    public static bool IsGiven(this Round round, string code) => round.DateOfTopic(code) <= round.Timers.TalksGivenUpTo;

    public static IEnumerable<Topic> GivenTopics(this Round round) =>
        round.Timers.TalksGivenUpTo is null ? [] : round.Menu.Topics.Where(topic => round.IsGiven(topic.Code));

    public static IEnumerable<Place> GivenPlaces(this Round round) =>
        round.GivenTopics().SelectMany(topic => round.Result!.Allocation.PlacesOn(topic.Code));

    public static bool HasPresented(this Round round, StudentId id) =>
        round.Result?.Allocation.PlacesOf(id.Value).Any(place => round.IsGiven(place.Topic)) == true;

    /// <summary>The first day whose class has not begun.</summary>
    public static LocalDate FirstDayAhead(this Round round, Instant now)
    {
        var today = round.DateAt(now);
        var isTodayOver = round.ClassStart(today) <= now || today <= round.Timers.TalksGivenUpTo;
        return isTodayOver ? today.PlusDays(1) : today;
    }
}
