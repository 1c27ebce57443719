using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Reminders;

internal static class ReminderHandlers
{
    private const string OptOut = "off";

    public static CommandDefinition RemindCommand { get; } = new(ReminderText.Help) { Prefers = [RoundPhase.Open] };

    public static ChatReply RemindNow(RequestContext context)
    {
        var round = context.Round;
        var outcome = ReminderChanges.RemindNow(round, context.Now);
        if (outcome is not RoundChange change)
        {
            return RedirectReply.ToStatus(round, ReminderText.Describe((ChangeRefusal)outcome));
        }

        var news = ReminderText.RemindingChannel;
        if (round.HasRoster)
        {
            news = ReminderText.Reminding(CommonText.StudentsAndTeams(round, ReminderChanges.ToRemind(round)));
        }

        return new SaveReply(change, RedirectReply.ToStatus(round, news));
    }

    /// <summary>A student's choice for or against direct messages.</summary>
    public static ChatReply RemindMe(RequestContext context)
    {
        if (StandingScreens.ForOutsider(context) is { } outsider)
        {
            return outsider;
        }

        var round = context.Round;
        var isWanted = context.Argument(0) == CommonButtons.OptIn;
        var change = ReminderChanges.SetDirectMessages(round, context.Me, isWanted);
        var rank = CommonButtons.RankTopics(round);
        if (!isWanted)
        {
            return new SaveReply(change, Say(ReminderText.OptedOut(round), rank));
        }

        var optOut = Routes.RemindMe.Button(ReminderText.OptOut, round, OptOut);
        return new SaveReply(change, Say(ReminderText.OptedIn(round), rank, optOut));
    }
}
