using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Changes;

/// <summary>Teams that students form by consent, and those that an instructor makes and splits.</summary>
public static class TeamChanges
{
    /// <summary>Null if the student may invite, join and leave now.</summary>
    public static ChangeRefusal? WhyCannotTeamUp(Round round, Participant person, Instant now)
    {
        if (!round.Settings.AllowsTeams)
        {
            return new TeamsAreOff();
        }

        if (AnswerChanges.WhyCannotRank(round, person, now) is { } refusal)
        {
            return refusal;
        }

        return round.IsOpenFor(person, now) ? null : new RankingNotOpen();
    }

    /// <summary>Those who are invited count towards the team's size, so that everyone who says yes can join.</summary>
    /// <param name="newId">Gives each invitation its id.</param>
    public static ChangeOutcome Invite(
        Round round, Participant inviter, IReadOnlyList<Participant> classmates, Func<string> newId, Instant now)
    {
        if (WhyCannotTeamUp(round, inviter, now) is { } refusal)
        {
            return refusal;
        }

        if (classmates.FirstOrDefault(classmate => WhyCannotTeamUp(round, classmate, now) is not null) is { } outsider)
        {
            return new CannotBeInvited(outsider);
        }

        var members = round.WithTeammates(inviter).Select(member => member.Id);
        var asked = members.Union(round.InvitationsFromTeamOf(inviter, now).Select(invitation => invitation.To)).ToList();
        var invitees = classmates.ExceptBy(asked, classmate => classmate.Id).ToList();
        if (invitees.Count == 0)
        {
            return new NobodyNewInvited();
        }

        if (WhyTooLarge(round, asked.Count + invitees.Count) is { } tooLarge)
        {
            return tooLarge;
        }

        TeamInvitation[] invitations = [.. invitees.Select(invitee => new TeamInvitation(newId(), inviter.Id, invitee.Id))];
        var stale = round.Invitations.Values.Where(old => old.From == inviter.Id && !round.IsStanding(old, now));
        var invited = Without(round.WithPeople([inviter, .. invitees]), stale);
        return new RoundChange(
            invited with { Invitations = invited.Invitations.AddRange(invitations.ToDictionary(invitation => invitation.Id)) },
            [.. invitations.Select(invitation => new ClassmateInvited(invitation))]);
    }

    /// <summary>The inviter's ranking becomes the newcomer's. If there is none, the newcomer's becomes the team's.</summary>
    public static ChangeOutcome Accept(Round round, string invitationId, Participant invitee, string newTeamId, Instant now)
    {
        var invitation = round.InvitationsTo(invitee, now).FirstOrDefault(each => each.Id == invitationId);
        if (invitation is null)
        {
            return new InvitationGone();
        }

        var inviter = round.People[invitation.From];
        var members = round.WithTeammates(inviter);
        if (WhyTooLarge(round, members.Count + 1) is { } tooLarge)
        {
            return tooLarge;
        }

        var team = members.Count > 1 ? inviter.Team : newTeamId;
        var source = inviter.HasAnswered ? inviter : invitee with { EditedBy = null };
        Participant Joined(Participant member)
        {
            var takesRanking = member.Id == invitee.Id || !(member.HasAnswered || inviter.HasAnswered);
            if (takesRanking)
            {
                member = AnswerChanges.WithListsOf(round, member, source) with { EditedBy = source.EditedBy };
            }

            return member with { Team = team, IsListed = true, AnsweredAfter = round.LastChange };
        }

        var joined = Without(round, [invitation, .. SentBy(round, [invitee])]).WithPeople(members.Append(invitee).Select(Joined));
        return new RoundChange(joined, new TeamChanged());
    }

    /// <summary>The invitee declines it, or anyone in the inviting team takes it back.</summary>
    public static ChangeOutcome CallOff(Round round, string invitationId, Participant person, Instant now)
    {
        var theirs = round.InvitationsTo(person, now).Concat(round.InvitationsFromTeamOf(person, now));
        if (theirs.FirstOrDefault(each => each.Id == invitationId) is not { } invitation)
        {
            return new InvitationGone();
        }

        var rest = Without(round, [invitation]);
        return invitation.To == person.Id ? new RoundChange(rest, new InvitationDeclined(invitation)) : new RoundChange(rest);
    }

    /// <summary>They keep the ranking as their own.</summary>
    public static ChangeOutcome Leave(Round round, Participant person, Instant now)
    {
        if (WhyCannotTeamUp(round, person, now) is { } refusal)
        {
            return refusal;
        }

        return new RoundChange(WithoutTeam(round, [person with { AnsweredAfter = round.LastChange }]), new TeamChanged());
    }

    /// <summary>
    /// The instructor's teams. Nobody has agreed to show their ranking, so each keeps their own until one of them changes theirs.
    /// </summary>
    public static ChangeOutcome Make(Round round, IReadOnlyList<IReadOnlyList<Participant>> teams, Func<string> newId)
    {
        if (teams.Count == 0 || teams.Any(team => team.Count < 2))
        {
            return new TooFewStudentsNamed(Needed: 2);
        }

        List<Participant> everyone = [.. teams.SelectMany(team => team)];
        if (everyone.Exists(person => person.HasLeft))
        {
            return new TakenOffTheClass();
        }

        if (everyone.SelectMany(person => round.GivenPlacesOf(person.Id)).FirstOrDefault(place => place.IsFirstRole) is { } had)
        {
            return new TalkWasGiven(had.GroupKey);
        }

        if (WhyTooLarge(round, teams.Max(team => team.Count)) is { } tooLarge)
        {
            return tooLarge;
        }

        var members = teams.Select(team => (Id: newId(), People: team))
            .SelectMany(team => team.People.Select(person => person with { Team = team.Id, EditedBy = null, IsListed = true }));
        var happened = new TeamsMade(teams.Count) { Students = [.. everyone.Select(person => person.Id)] };
        return new RoundChange(Without(round, SentBy(round, everyone)).WithPeople([.. members]), happened);
    }

    public static RoundChange Split(Round round, IReadOnlyList<Participant> team) =>
        new(WithoutTeam(round, team), new TeamSplit { Students = [.. team.Select(member => member.Id)] });

    internal static Round WithoutTeam(Round round, IReadOnlyList<Participant> members) =>
        Without(round, SentBy(round, members)).WithPeople(members.Select(member => member with { Team = null, EditedBy = null }));

    private static TeamTooLarge? WhyTooLarge(Round round, int size) =>
        size > round.LargestTeam() ? new(size, round.LargestTeam()) : null;

    /// <summary>An invitation is to the team that its sender was in, and goes when they do.</summary>
    private static IEnumerable<TeamInvitation> SentBy(Round round, IEnumerable<Participant> people)
    {
        var senders = people.Select(person => person.Id).ToHashSet();
        return round.Invitations.Values.Where(invitation => senders.Contains(invitation.From));
    }

    private static Round Without(Round round, IEnumerable<TeamInvitation> invitations) =>
        round with { Invitations = round.Invitations.RemoveRange(invitations.Select(invitation => invitation.Id)) };
}

public sealed record TeamsAreOff : ChangeRefusal;

public sealed record CannotBeInvited(Participant Classmate) : ChangeRefusal;

public sealed record NobodyNewInvited : ChangeRefusal;

public sealed record TeamTooLarge(int Size, int Most) : ChangeRefusal;

public sealed record InvitationGone : ChangeRefusal;
