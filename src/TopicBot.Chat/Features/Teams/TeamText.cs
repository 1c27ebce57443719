using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Teams;

internal static class TeamText
{
    public const string Help = "Team up with classmates, to be in one group";
    public const string WithHelp = "A classmate to invite";
    public const string Invite = "Invite classmates";
    public const string Send = "Invite";
    public const string WhomToInvite = "Whom do you want in your team?";
    public const string InviteHint = "Whoever accepts sees your ranking, and can change it.";
    public const string TakeBack = "Take an invitation back";
    public const string Leave = "Leave the team";
    public const string ConfirmLeave = "Yes, leave it";
    public const string Stay = "Stay";

    public static RichText HowItWorks =>
        $"A team is in one group and ranks once. Whoever accepts your invitation sees your ranking, and can change it.";

    public static RichText Invited => $"{Bold("Invited.")} Nothing changes until they accept.";

    public static RichText Joined => $"{Bold("You are in the team.")}";

    public static RichText Declined => $"You declined, and I am telling them.";

    public static RichText TakenBack => $"The invitation is taken back.";

    public static RichText AskToLeave => $"Leave the team? You keep a copy of its ranking, and the others are told.";

    public static RichText Left => $"{Bold("You left the team.")} Its ranking is now yours to change.";

    public static RichText Heading(Round round) => $"Your team in {round.Title}";

    public static RichText WaitingFor(RichText names) => $"Invited, with no answer yet: {names}.";

    public static RichText NotAStudent(string name) => $"{Bold("Nobody was invited:")} {name} is not a student of this round.";

    public static RichText WhyFixed(ChangeRefusal refusal) => refusal switch
    {
        TeamsAreOff => $"In this round, only your instructor makes and splits teams.",
        MenuNotPosted => $"Teams can be formed once the menu is posted.",
        _ => $"Ranking is closed, so only your instructor can change teams now.",
    };

    /// <summary>Null where the screen says it anyway.</summary>
    public static RichText? Describe(ChangeRefusal refusal) => refusal switch
    {
        CannotBeInvited outsider => NotAStudent(outsider.Classmate.Name),
        NobodyNewInvited => $"They are in your team already, or invited to it.",
        TeamTooLarge large => $"{Bold($"That would make a team of {large.Size},")} and no topic takes more than {large.Most}.",
        InvitationGone => $"{Bold("That invitation is no longer open.")}",
        _ => null,
    };
}
