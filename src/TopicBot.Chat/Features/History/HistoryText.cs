using System.Diagnostics;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.History;

internal static class HistoryText
{
    public const string Help = "See what changed, and undo the last change";
    public const string UndoLast = "Undo the last change";
    public const string UndoEarlier = "Undo one more";
    public const string Retract = "Take back the announcement";
    public const string ConfirmRetract = "Take it back";

    public static RichText Empty => $"Nothing has changed yet.";

    public static RichText UndoingAnnouncement => $"Undoing the announcement takes it out of the channel.";

    public static RichText Retracted => $"{Bold("The announcement is taken back.")}";

    public static RichText Heading(Round round) => $"History of {round.Title}";

    public static RichText NothingUndone(Round round, ChangeRefusal refusal) => refusal switch
    {
        HistoryMovedOn => $"That is no longer the last change, so I undid nothing.",
        _ => $"{Bold("I undid nothing.")} {Sentence(PastText.Describe(round, refusal))}",
    };

    public static RichText NotRetracted(Round round, ChangeRefusal refusal) => refusal switch
    {
        HistoryMovedOn => $"Things have changed since.",
        _ => $"{Bold("The announcement stands.")} {Sentence(PastText.Describe(round, refusal))}",
    };

    public static RichText Undone(HistoryEvent logged) => $"{Bold("Undone:")} {Describe(logged)}.";

    public static RichText NextToUndo(Round round, HistoryEntry entry) =>
        $"Next to undo: {Describe(entry.Event)}{About(round, entry)}.";

    public static RichText AskToRetract(Round round) =>
        $"Take back the announcement of {Bold(round.Title)}? Everyone loses their topic until you solve again, and is told. "
        + $"Rankings stay, and ties go by a new lot.";

    public static RichText Describe(Round round, HistoryEntry entry)
    {
        RichText line = $"{Bold(Describe(entry.Event))}{About(round, entry)} · {round.When(entry.At)}";
        if (entry.By is null)
        {
            return line;
        }

        return $"{line}, by {entry.By.Name}";
    }

    private static RichText? About(Round round, HistoryEntry entry)
    {
        if (entry.Event.Students.Count == 0)
        {
            return null;
        }

        return $": {Few(entry.Event.Students.Select(round.LabelOf))}";
    }

    private static string Describe(HistoryEvent logged) => logged switch
    {
        TopicsEdited { WithdrawnTitles.Count: 0 } => "Edited the topics",
        TopicsEdited edited => $"Withdrew {Few(edited.WithdrawnTitles)}",
        CoverageChanged => "Changed what must be covered",
        PolicyChanged => "Changed the rules",
        RuleAdded rule => $"Added a rule ({CommonText.RuleDemand(rule.Kind, rule.TopicTitle)})",
        RuleRemoved rule => $"Removed a rule ({CommonText.RuleDemand(rule.Kind, rule.TopicTitle)})",
        RuleEased => "Eased a rule that could not be met",
        StudentsAdded => "Added to the class",
        StudentsLeft => "Left the class",
        StudentsImported imported => $"Imported {Count(imported.Count, "student")}",
        ResultAnnounced => "Announced the result",
        ResultRepaired => "Repaired the result",
        AnnouncementRetracted => "Took back the announcement",
        StudentMoved moved => $"Moved to {moved.TopicTitle}",
        TopicsSwapped => "Swapped topics",
        ScheduleSet => "Set the schedule",
        ScheduleRemoved => "Removed the schedule",
        TalkPostponed talk => $"Postponed {talk.TopicTitle}",
        ExtensionGiven => "Gave an extension",
        RulesImported rules => $"Imported {Count(rules.Count, "rule")}",
        TeamsMade teams => $"Made {Count(teams.Count, "team")}",
        TeamSplit => "Split a team",
        ProposalAccepted proposal => $"Accepted the proposal {proposal.TopicTitle}",
        TagsChanged => "Changed tags or priority",
        SeatTaken seat => $"Came off the waiting list into {seat.TopicTitle}",
        ChangeUndone undo => $"Undid \"{Describe(undo.Undone)}\"",
        _ => throw new UnreachableException(),
    };
}
