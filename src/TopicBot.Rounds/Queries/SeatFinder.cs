using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>
/// Finds seats that those who wait can take with nobody else moving. Each seat that it holds is gone for the next.
/// </summary>
internal sealed class SeatFinder(Round round)
{
    /// <summary>What the menu's rules refused, and would refuse anyone alike.</summary>
    private readonly HashSet<(GroupKey Group, string Tags)> refused = [];

    private Allocation places = round.StandingPlaces();

    /// <summary>Rules that were broken before are a matter for a repair.</summary>
    private IReadOnlyList<RuleViolation>? broken;

    private List<(GroupKey Group, int Seats)>? room;

    private Course Rules => field ??= round.ToRemainingRules();

    /// <summary>Holds the seats if the team can have them.</summary>
    public bool TryHold(IReadOnlyList<Participant> team, GroupKey group)
    {
        var isAhead = round.Menu.Find(group.Topic) is { } topic && !round.IsUsedUp(topic) && !round.IsGiven(group);
        var kind = (group, string.Join('\n', team.Select(round.TagsOf)));
        if (!isAhead || refused.Contains(kind))
        {
            return false;
        }

        var trial = places.Replace([], team.Select(member => Place.In(group, member.Id.Value)));
        var after = Check(trial);
        var added = after.Except(broken ??= Check(places)).ToList();
        if (added.Count == 0)
        {
            (places, broken, room) = (trial, after, null);
            refused.Clear();
        }
        else if (added.Exists(violation => violation.Students.Count == 0))
        {
            refused.Add(kind);
        }

        return added.Count == 0;
    }

    /// <summary>Holds the seats that the team ranked highest, of those that it can have.</summary>
    public GroupKey? HoldBest(IReadOnlyList<Participant> team)
    {
        room ??= [.. round.AvailableTopics().SelectMany(RoomOn)];
        var suitable = room.Where(each => each.Seats >= team.Count && Suits(each.Group, team)).ToList();
        if (suitable.Count == 0)
        {
            return null;
        }

        var ranking = round.RankingOf(round.RankerFor(team[0]));
        return suitable.Select(each => each.Group)
            .OrderBy(group => ranking.RankOf(group.Topic) ?? int.MaxValue)
            .FirstOrDefault(group => TryHold(team, group));
    }

    private IReadOnlyList<RuleViolation> Check(Allocation whole) => RuleChecker.Check(Rules, round.WithoutGivenPlaces(whole));

    /// <summary>What is quick to see. The rules have the last word.</summary>
    private bool Suits(GroupKey group, IReadOnlyList<Participant> team)
    {
        var topic = round.Menu.Find(group.Topic)!;
        bool Wants(Participant member) => !member.Waiting!.Passed.Contains(topic.Code) && !member.Vetoes.Contains(topic.Code);

        return (places.HasGroup(group) || topic.MinSeats <= team.Count)
            && team.All(member => round.IsOpenTo(topic, member) && Wants(member));
    }

    private IEnumerable<(GroupKey Group, int Seats)> RoomOn(Topic topic)
    {
        List<GroupKey> groups = [.. places.GroupsOn(topic.Code).Union(round.GivenGroupsOn(topic.Code))];
        if (groups.Count < topic.MaxGroups)
        {
            groups.Add(GroupQueries.FirstUnused(topic.Code, groups));
        }

        return groups.Select(group => (group, Seats: topic.Seats - places.PlacesIn(group).Count())).Where(each => each.Seats > 0);
    }
}
