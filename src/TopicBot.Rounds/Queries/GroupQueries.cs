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

    /// <summary>In any of their groups.</summary>
    public static IReadOnlyList<Participant> GroupMatesOf(this Round round, Participant person) =>
        [.. round.PlacesOf(person.Id).SelectMany(round.GroupMatesIn).Distinct()];

    /// <summary>
    /// None unless it is group work in the first role, or they have a team; and none in a group too large to name.
    /// </summary>
    /// <param name="own">A standing place.</param>
    public static IReadOnlyList<Participant> GroupMatesIn(this Round round, Place own)
    {
        if (!own.IsFirstRole || !(round.Menu.Find(own.Topic)!.IsGroupWork() || round.HolderOf(own).Team is not null))
        {
            return [];
        }

        var places = round.Result!.Allocation.PlacesIn(own.GroupKey).Where(place => place.IsFirstRole);
        if (places.Count() > GroupSize.Largest)
        {
            return [];
        }

        return [.. places.Where(place => place != own && round.Stands(place)).Select(round.HolderOf)];
    }

    internal static GroupKey FirstUnused(string code, IReadOnlyCollection<GroupKey> used) =>
        Enumerable.Range(1, used.Count + 1).Select(number => new GroupKey(code, number)).Except(used).First();
}
