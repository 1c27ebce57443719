using System.Runtime.CompilerServices;
using NodaTime.Extensions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>The talks that have been given. Each group has its own, which counts as given from the start of its class.</summary>
public static class PastQueries
{
    private static readonly ConditionalWeakTable<object, ILookup<string, GroupKey>> DatedGroups = [];

    public static bool IsGiven(this Round round, GroupKey group) => round.DateOf(group) <= round.Timers.TalksGivenUpTo;

    /// <summary>Its day has gone by, or as many groups have presented it as it takes, so nobody else can have it.</summary>
    public static bool IsUsedUp(this Round round, Topic topic) =>
        round.HasPassed(topic) || round.GivenGroupsOn(topic.Code).Count() >= topic.MaxGroups;

    /// <summary>The day that the menu gives it has gone by, with or without a talk.</summary>
    public static bool HasPassed(this Round round, Topic topic) => topic.Date?.ToLocalDate() <= round.Timers.TalksGivenUpTo;

    /// <summary>Some talk has been given, or some topic's day has gone by.</summary>
    public static bool HasPast(this Round round) =>
        round.Timers.TalksGivenUpTo is not null && (round.GivenGroups().Any() || round.Menu.Topics.Any(round.HasPassed));

    public static IEnumerable<GroupKey> GivenGroupsOn(this Round round, string code)
    {
        if (round.Timers.TalksGivenUpTo is null || round.Result?.Dates is not { } dates)
        {
            return [];
        }

        var byTopic = DatedGroups.GetValue(dates, _ => dates.Keys.OrderBy(group => group.Number).ToLookup(group => group.Topic));
        return byTopic[code].Where(round.IsGiven);
    }

    /// <summary>In the menu's order.</summary>
    public static IEnumerable<GroupKey> GivenGroups(this Round round) =>
        round.Timers.TalksGivenUpTo is null ? [] : round.Menu.Topics.SelectMany(topic => round.GivenGroupsOn(topic.Code));

    /// <summary>Those that at least one group has presented.</summary>
    public static IEnumerable<Topic> GivenTopics(this Round round) =>
        round.Menu.FindAll(round.GivenGroups().Select(group => group.Topic).Distinct());

    public static IEnumerable<Place> GivenPlaces(this Round round) =>
        round.GivenGroups().SelectMany(group => round.Result!.Allocation.PlacesIn(group));

    public static IEnumerable<Place> GivenPlacesOf(this Round round, StudentId id) =>
        (round.Result?.Allocation.PlacesOf(id.Value) ?? []).Where(place => round.IsGiven(place.GroupKey));

    /// <summary>They have had a place, in whatever role.</summary>
    public static bool HasPresented(this Round round, StudentId id) => round.GivenPlacesOf(id).Any();

    /// <summary>Their standing places that are still to come.</summary>
    public static IReadOnlyList<Place> PlacesAheadOf(this Round round, StudentId id) =>
        [.. round.PlacesOf(id).Where(place => !round.IsGiven(place.GroupKey))];

    /// <summary>The first day whose class has not begun.</summary>
    public static LocalDate FirstDayAhead(this Round round, Instant now)
    {
        var today = round.DateAt(now);
        var isTodayOver = round.ClassStart(today) <= now || today <= round.Timers.TalksGivenUpTo;
        return isTodayOver ? today.PlusDays(1) : today;
    }
}
