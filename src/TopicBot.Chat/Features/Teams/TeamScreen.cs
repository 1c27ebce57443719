using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Teams;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Teams;

/// <summary>A student's team, the invitation that they are to answer next, and those that the team has sent.</summary>
internal static class TeamScreen
{
    public static Screen Of(RequestContext context)
    {
        var (round, me, now) = (context.Round, context.Me, context.Now);
        var refusal = TeamChanges.WhyCannotTeamUp(round, me, now);
        var size = round.WithTeammates(me).Count;
        var sent = round.InvitationsFromTeamOf(me, now).OrderBy(invitation => round.People[invitation.To].Name).ToList();
        var received = IfAny(round.InvitationsTo(me, now).FirstOrDefault(), first => TeamPanel.Invitation(round, first));
        var mayInvite = refusal is null && size + sent.Count < round.LargestTeam();
        var isAlone = size + sent.Count + received.Length == 1;
        var filledUp = round.Result is null && size + sent.Count > 1 ? TeamPanelText.FilledUp(round, size + sent.Count) : null;
        PickerChoice[] invited = [.. sent.Select(each => new PickerChoice(each.Id, round.People[each.To].Name))];
        return new(
        [
            new Heading(TeamText.Heading(round)),
            new Paragraph(TeamPanelText.YourTeam(round, me)),
            .. If(sent.Count > 0, new Paragraph(TeamText.WaitingFor(round.NamesOf(sent.Select(invitation => invitation.To))))),
            .. IfAny(filledUp, note => new Paragraph(note)),
            .. received.SelectMany(invitation => invitation.Body),
            .. If(mayInvite && received.Length == 0, new SmallPrint(TeamText.HowItWorks)),
            .. IfAny(refusal, why => new SmallPrint(TeamText.WhyFixed(why))),
        ])
        {
            Self = Routes.Team.For(round),
            Pickers = If(sent.Count > 0, new Picker(TeamText.TakeBack, Routes.TeamCallOff.For(round), invited)),
            Buttons =
            [
                .. received.SelectMany(invitation => invitation.Buttons),
                .. If(mayInvite, Routes.TeamInvite.Button(TeamText.Invite, round).Primary(isAlone)),
                NextStep(round, me, now),
                .. If(refusal is null && size > 1, Routes.TeamLeave.Button(TeamText.Leave, round)),
                .. If(refusal is null && !me.WantsDirect, CommonButtons.RemindMe(round, context.Platform.Traits)),
            ],
        };
    }

    private static Button NextStep(Round round, Participant me, Instant now)
    {
        if (!round.IsOpenFor(me, now))
        {
            return CommonButtons.MyResult(round);
        }

        return Routes.Rank.Button(CommonText.RankTopics, round).Primary(round.HasTeammates(me));
    }
}
