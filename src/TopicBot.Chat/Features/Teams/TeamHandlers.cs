using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Teams;

/// <summary>A student's own team: inviting, answering and leaving. The argument of an answer is the invitation's id.</summary>
internal static class TeamHandlers
{
    private const string With = "with";

    public static CommandDefinition TeamCommand { get; } =
        new(TeamText.Help, new OptionSpec(With, TeamText.WithHelp, OptionKind.Person)) { Prefers = [RoundPhase.Open] };

    public static ChatReply Team(RequestContext context)
    {
        if (context.IsInstructor && !context.Round.TakesPart(context.Me))
        {
            return new RedirectReply(Routes.Teams.For(context.Round));
        }

        if (StandingScreens.ForOutsider(context) is { } outsider)
        {
            return outsider;
        }

        return context.Members(With).Count > 0 ? Invite(context) : TeamScreen.Of(context);
    }

    public static ChatReply InviteByForm(RequestContext context)
    {
        if (context.IsSubmission || TeamChanges.WhyCannotTeamUp(context.Round, context.Me, context.Now) is not null)
        {
            return Team(context);
        }

        FormField classmates = new(With, TeamText.WhomToInvite, FieldKind.People) { Required = true, Hint = TeamText.InviteHint };
        return new Form(TeamText.Invite, Routes.TeamInvite.For(context.Round), [classmates]) { Submit = TeamText.Send };
    }

    public static ChatReply Accept(RequestContext context)
    {
        var newTeam = context.Services.Random.NewId();
        var outcome = TeamChanges.Accept(context.Round, context.Argument(0), context.Me, newTeam, context.Now);
        return Reply(context, outcome, TeamText.Joined);
    }

    /// <summary>A picker sends the invitation that is taken back.</summary>
    public static ChatReply CallOff(RequestContext context)
    {
        var id = context.Values.Count > 0 ? context.Value : context.Argument(0);
        var outcome = TeamChanges.CallOff(context.Round, id, context.Me, context.Now);
        var isDeclined = outcome is RoundChange { Events: [InvitationDeclined] };
        return Reply(context, outcome, isDeclined ? TeamText.Declined : TeamText.TakenBack);
    }

    public static ChatReply Leave(RequestContext context)
    {
        var round = context.Round;
        if (!round.HasTeammates(context.Me))
        {
            return Team(context);
        }

        var outcome = TeamChanges.Leave(round, context.Me, context.Now);
        if (context.Argument(0) == Route.Sure || outcome is ChangeRefusal)
        {
            return Reply(context, outcome, TeamText.Left);
        }

        var leave = Routes.TeamLeave.Button(TeamText.ConfirmLeave, round, Route.Sure).Danger();
        return Say(TeamText.AskToLeave, leave, Routes.Team.Button(TeamText.Stay, round));
    }

    private static ChatReply Invite(RequestContext context)
    {
        var round = context.Round;
        bool CouldJoin(ChatMember member) =>
            context.CouldBeStudent(member) || round.TakesPart(round.People.FindOrCreate(member.ToAccount()));

        var others = context.Members(With).Where(member => member.Id != context.Account.Id).ToList();
        if (others.Find(member => !CouldJoin(member)) is { } stranger)
        {
            return TeamScreen.Of(context).After(TeamText.NotAStudent(stranger.Name));
        }

        Participant[] classmates = [.. others.Select(member => round.People.FindOrCreate(member.ToAccount()))];
        var outcome = TeamChanges.Invite(round, context.Me, classmates, context.Services.Random.NewId, context.Now);
        return Reply(context, outcome, TeamText.Invited);
    }

    private static ChatReply Reply(RequestContext context, ChangeOutcome outcome, RichText news)
    {
        if (outcome is RoundChange change)
        {
            return new SaveReply(change, saved => TeamScreen.Of(saved).After(news));
        }

        var screen = StandingScreens.ForOutsider(context) ?? TeamScreen.Of(context);
        return TeamText.Describe((ChangeRefusal)outcome) is { } reason ? screen.After(reason) : screen;
    }
}
