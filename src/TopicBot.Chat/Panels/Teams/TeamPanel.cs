using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels.Teams;

/// <summary>A student's team and invitations, on a screen or in a notice.</summary>
internal static class TeamPanel
{
    /// <summary>Below a student's answer: whom they share it with.</summary>
    public static ScreenBlock[] Sharing(Round round, Participant me) =>
        round.HasTeammates(me) ? [new SmallPrint(TeamPanelText.RanksAsTeam(round, me))] : [];

    /// <summary>Leads to their team, wherever they have one or could.</summary>
    public static Button[] Button(Round round, Participant me, Instant now)
    {
        if (round.InvitationsTo(me, now).Any())
        {
            return [Routes.Team.Button(TeamPanelText.SeeInvitation, round)];
        }

        if (round.HasTeammates(me))
        {
            return [Routes.Team.Button(CommonText.MyTeam, round)];
        }

        return If(TeamChanges.WhyCannotTeamUp(round, me, now) is null, Routes.Team.Button(CommonText.TeamUp, round));
    }

    /// <param name="invitation">One that stands.</param>
    public static Screen Invitation(Round round, TeamInvitation invitation)
    {
        var team = round.WithTeammates(round.People[invitation.From]);
        return new(
        [
            new Paragraph(TeamPanelText.Invited(round, team)),
            new Paragraph(TeamPanelText.WhatJoiningMeans(round, round.People[invitation.To])),
            .. IfAny(TeamPanelText.FilledUp(round, team.Count + 1), note => new SmallPrint(note)),
        ])
        {
            Buttons =
            [
                Routes.TeamAccept.Button(TeamPanelText.Accept, round, invitation.Id).Primary(),
                Routes.TeamCallOff.Button(TeamPanelText.Decline, round, invitation.Id),
            ],
        };
    }
}
