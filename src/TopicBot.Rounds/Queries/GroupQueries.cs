using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>The groups of the announced result.</summary>
public static class GroupQueries
{
    /// <summary>Its students work together. Those in a workshop of thirty seats only share a room.</summary>
    public static bool IsGroupWork(this Topic topic) =>
        topic.Seats > 1 && (topic.MinSeats > 1 || topic.MaxGroups > 1 || topic.SizeSource != SizeSource.Plain);

    public static bool HasGroupWork(this Round round) => round.Menu.Topics.Any(IsGroupWork) || round.Teams().Any();

    public static bool HasRefusedConversation(this Round round) =>
        round.Conversations.Values.Any(conversation => conversation.State == ConversationState.Refused);

    /// <summary>None unless they have group work or a team, and none in a group too large to name.</summary>
    public static IReadOnlyList<Participant> GroupMatesOf(this Round round, Participant person)
    {
        if (round.PlaceOf(person.Id) is not { } own || !(round.Menu.Find(own.Topic)!.IsGroupWork() || person.Team is not null))
        {
            return [];
        }

        var places = round.Result!.Allocation.PlacesIn(own.GroupKey);
        if (places.Count() > GroupSize.Largest)
        {
            return [];
        }

        return [.. places.Where(place => place != own && round.Stands(place)).Select(round.HolderOf)];
    }

    /// <summary>
    /// The group of a topic that so many students could join: the smallest that has room, or else a new one. Other rules may
    /// still stand in the way.
    /// </summary>
    /// <param name="places">The standing places.</param>
    internal static GroupKey? GroupWithRoom(this Round round, Allocation places, Topic topic, int students)
    {
        var running = places.GroupsOn(topic.Code).Union(round.GivenGroupsOn(topic.Code)).ToList();
        var withRoom = running.Where(group => !round.IsGiven(group) && places.PlacesIn(group).Count() + students <= topic.Seats);
        if (withRoom.MinBy(group => places.PlacesIn(group).Count()) is { } smallest)
        {
            return smallest;
        }

        return running.Count < topic.MaxGroups && students <= topic.Seats ? FirstUnused(topic.Code, running) : null;
    }

    internal static GroupKey FirstUnused(string code, IReadOnlyCollection<GroupKey> used) =>
        Enumerable.Range(1, used.Count + 1).Select(number => new GroupKey(code, number)).Except(used).First();
}
