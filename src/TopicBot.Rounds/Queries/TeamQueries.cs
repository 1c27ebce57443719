using System.Runtime.CompilerServices;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>Who is in a team with whom, and who has been asked.</summary>
public static class TeamQueries
{
    // A pass over the class, which most screens and every reminder would otherwise repeat for each member.
    private static readonly ConditionalWeakTable<ParticipantSet, ILookup<string, Participant>> Indexes = [];

    /// <summary>The others in the student's team who have not left the class.</summary>
    public static IReadOnlyList<Participant> TeammatesOf(this Round round, Participant person)
    {
        if (person.Team is null || person.HasLeft)
        {
            return [];
        }

        return [.. MembersByTeam(round)[person.Team].Where(member => member.Id != person.Id)];
    }

    public static bool HasTeammates(this Round round, Participant person) => round.TeammatesOf(person).Count > 0;

    /// <summary>The student, and then their teammates.</summary>
    public static IReadOnlyList<Participant> WithTeammates(this Round round, Participant person) =>
        [person, .. round.TeammatesOf(person)];

    /// <summary>Each has two or more members.</summary>
    public static IEnumerable<IReadOnlyList<Participant>> Teams(this Round round) =>
        MembersByTeam(round).Where(members => members.Count() > 1).Select(members => members.ByName());

    /// <summary>One of some students for each team among them, and everyone who is in none.</summary>
    public static IEnumerable<Participant> OneOfEachTeam(this IEnumerable<Participant> people)
    {
        HashSet<string> seen = [];
        return [.. people.Where(person => person.Team is null || seen.Add(person.Team))];
    }

    /// <summary>Whose ranking counts for the student: their own, or if they have none a teammate's.</summary>
    public static Participant RankerFor(this Round round, Participant person) =>
        person.HasAnswered ? person : round.TeammatesOf(person).FirstOrDefault(teammate => teammate.HasAnswered, person);

    public static bool HasTeamAnswered(this Round round, Participant person) => round.RankerFor(person).HasAnswered;

    /// <summary>The most students that any group takes.</summary>
    public static int LargestTeam(this Round round) =>
        round.Menu.Topics.Select(topic => topic.Seats).Append(round.Settings.Policy.GroupSize?.Most ?? 1).Max();

    /// <summary>A team below this is filled up with others, whichever topic it gets.</summary>
    public static int SmallestGroup(this Round round) =>
        round.Menu.Topics.Where(topic => topic.Seats > 1).Select(topic => topic.MinSeats).DefaultIfEmpty(1).Min();

    /// <summary>Teams are allowed, both may still rank, and they are not teammates by now.</summary>
    public static bool IsStanding(this Round round, TeamInvitation invitation, Instant now)
    {
        if (!round.Settings.AllowsTeams || round.People.Find(invitation.From) is not { } from)
        {
            return false;
        }

        if (round.People.Find(invitation.To) is not { } to || (to.Team is not null && to.Team == from.Team))
        {
            return false;
        }

        return MayRank(from) && MayRank(to);

        bool MayRank(Participant person) =>
            !person.HasLeft && round.IsOpenFor(person, now) && (!round.HasRoster || round.TakesPart(person));
    }

    public static IEnumerable<TeamInvitation> InvitationsTo(this Round round, Participant person, Instant now) =>
        round.Invitations.Values.Where(invitation => invitation.To == person.Id && round.IsStanding(invitation, now));

    /// <summary>Those that the student or a teammate has sent.</summary>
    public static IEnumerable<TeamInvitation> InvitationsFromTeamOf(this Round round, Participant person, Instant now)
    {
        var members = round.WithTeammates(person).Select(member => member.Id).ToHashSet();
        return round.Invitations.Values.Where(each => members.Contains(each.From) && round.IsStanding(each, now));
    }

    private static ILookup<string, Participant> MembersByTeam(Round round) => Indexes.GetValue(round.People, people =>
        people.Where(person => person is { Team: not null, HasLeft: false }).ToLookup(person => person.Team!));
}
