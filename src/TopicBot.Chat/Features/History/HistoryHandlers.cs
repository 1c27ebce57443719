using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.History;

/// <summary>
/// Shows what changed, undoes it, and takes back the announcement. A route's first argument is the last entry that was shown.
/// </summary>
internal static class HistoryHandlers
{
    public static CommandDefinition HistoryCommand { get; } = new(HistoryText.Help);

    public static ChatReply Show(RequestContext context) => Overview(context.Round);

    public static ChatReply Undo(RequestContext context)
    {
        var round = context.Round;
        var outcome = UndoChanges.Undo(round, context.Argument(0), context.Services.Random.NewSeed(), context.Now);
        if (outcome is not RoundChange change)
        {
            return Overview(round).After(HistoryText.NothingUndone(round, (ChangeRefusal)outcome));
        }

        return new SaveReply(change, RedirectReply.ToStatus(round, HistoryText.Undone(UndoChanges.Next(round)!.Event)));
    }

    public static ChatReply Retract(RequestContext context)
    {
        var round = context.Round;
        var lastSeen = context.Argument(0);
        var outcome = ResultChanges.Retract(round, lastSeen, context.Services.Random.NewSeed());
        if (outcome is not RoundChange change)
        {
            return Overview(round).After(HistoryText.NotRetracted(round, (ChangeRefusal)outcome));
        }

        if (context.Argument(1) == Route.Sure)
        {
            return new SaveReply(change, RedirectReply.ToStatus(round, HistoryText.Retracted));
        }

        return Say(
            HistoryText.AskToRetract(round),
            Routes.Retract.Button(HistoryText.ConfirmRetract, round, lastSeen, Route.Sure).Danger(),
            Routes.History.Button(CommonText.KeepIt, round));
    }

    private static Screen Overview(Round round)
    {
        var heading = new Heading(HistoryText.Heading(round));
        if (round.History is not [.., var last])
        {
            return new(heading, new Paragraph(HistoryText.Empty)) { Buttons = [CommonButtons.Status(round)] };
        }

        var next = UndoChanges.Next(round);
        var undoesAnnouncement = next?.Event is ResultAnnounced;
        var isLast = ReferenceEquals(next, last);
        var undo = Routes.Undo.Button(isLast ? HistoryText.UndoLast : HistoryText.UndoEarlier, round, last.Id).Danger();
        var offersRetraction = round.Result is not null && !undoesAnnouncement && !round.GivenTopics().Any();
        return new(
        [
            heading,
            new ItemList(Caption: null, [.. round.History.Reverse().Select(entry => HistoryText.Describe(round, entry))]),
            .. IfAny(isLast ? null : next, entry => new SmallPrint(HistoryText.NextToUndo(round, entry))),
            .. If(undoesAnnouncement, new SmallPrint(HistoryText.UndoingAnnouncement)),
        ])
        {
            Self = Routes.History.For(round),
            Buttons =
            [
                .. If(next is not null, undo),
                .. If(offersRetraction, Routes.Retract.Button(HistoryText.Retract, round, last.Id)),
                CommonButtons.Status(round),
            ],
        };
    }
}
