using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Panels.Teams;

/// <summary>What students are told of their team, and of an invitation to one.</summary>
internal static class TeamPanelText
{
    public const string Accept = "Join the team";
    public const string Decline = "No, thanks";
    public const string SeeInvitation = "See the invitation";
    public const string Manage = "See, make and split teams";

    public static RichText Invited(Round round) => $"A classmate invites you to a team in {Bold(round.Title)}.";

    public static RichText Invited(Round round, IReadOnlyList<Participant> team)
    {
        var inviter = round.NameOf(team[0].Id);
        if (team.Count == 1)
        {
            return $"{inviter} invites you to team up in {round.Title}.";
        }

        return $"{inviter} invites you to their team with {round.NamesOf(team.Skip(1))} in {round.Title}.";
    }

    /// <summary>All that a yes agrees to. It does not tell whether the inviter has ranked.</summary>
    public static RichText WhatJoiningMeans(Round round, Participant invitee)
    {
        var ranking = invitee.HasAnswered ? " It takes the place of yours; if they have none yet, yours becomes the team's." : "";
        var leaving = round.HasTeammates(invitee) ? " You would leave your present team." : "";
        return $"A team is in one group, and has one ranking that each member sees and can change.{ranking}{leaving}";
    }

    /// <summary>Null where nobody else could join the team's group.</summary>
    public static RichText? FilledUp(Round round, int size)
    {
        if (size < round.SmallestGroup())
        {
            return $"A group has at least {round.SmallestGroup()} students, so a team of {size} is filled up with others.";
        }

        if (size < round.LargestTeam())
        {
            return $"A group has up to {round.LargestTeam()} students, so others may be added to a team of {size}.";
        }

        return null;
    }

    /// <summary>For a student who has teammates.</summary>
    public static RichText RanksAsTeam(Round round, Participant me)
    {
        var teammates = round.TeammatesOf(me);
        RichText team = $"You rank as a team with {round.NamesOf(teammates)}.";
        if (!teammates.All(me.HasSameListsAs))
        {
            var counts = me.HasAnswered ? "So far, each member's own list counts." : "So far, a teammate's list counts for you.";
            return $"{team} {counts} If you change your picks, they become the whole team's, and the others see them.";
        }

        if (me.EditedBy is not { } editor || editor == me.Id)
        {
            return $"{team} They see your picks, and can change them.";
        }

        return $"{team} Last changed by {round.NameOf(editor)}.";
    }

    public static RichText YourTeam(Round round, Participant me)
    {
        if (round.TeammatesOf(me) is not [_, ..] teammates)
        {
            return $"You are in no team, and your picks are your own.";
        }

        return $"You are in a team with {round.NamesOf(teammates)}.";
    }
}
