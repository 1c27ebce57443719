using System.Diagnostics;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.People;

namespace TopicBot.Storage.Records;

internal sealed record HistoryRecord(int Number, string Id, Instant At, AccountRecord? By, EventRecord Event)
{
    public static HistoryRecord From(HistoryEntry entry) =>
        new(entry.Number, entry.Id, entry.At, entry.By.Map(AccountRecord.From), EventRecord.From(entry.Event));

    public HistoryEntry ToEntry() => new(Number, Id, At, By?.ToAccount(), Event.ToEvent());
}

/// <summary>Its kind says which of the other properties are set.</summary>
internal sealed record EventRecord(string Kind)
{
    public IReadOnlyList<string> Students { get; init; } = [];

    public IReadOnlyList<string>? Titles { get; init; }

    public string? Title { get; init; }

    public string? Rule { get; init; }

    public int Count { get; init; }

    public EventRecord? Undone { get; init; }

    public static EventRecord From(HistoryEvent logged)
    {
        EventRecord record = logged switch
        {
            TopicsEdited edited => new("topics-edited") { Titles = edited.WithdrawnTitles },
            CoverageChanged => new("coverage-changed"),
            PolicyChanged => new("policy-changed"),
            RuleAdded rule => new("rule-added") { Rule = StoredNames.RuleKinds.NameOf(rule.Kind), Title = rule.TopicTitle },
            RuleRemoved rule => new("rule-removed") { Rule = StoredNames.RuleKinds.NameOf(rule.Kind), Title = rule.TopicTitle },
            RuleEased => new("rule-eased"),
            StudentsAdded => new("students-added"),
            StudentsLeft => new("students-left"),
            StudentsImported imported => new("students-imported") { Count = imported.Count },
            ResultAnnounced => new("result-announced"),
            ResultRepaired => new("result-repaired"),
            AnnouncementRetracted => new("announcement-retracted"),
            StudentMoved moved => new("student-moved") { Title = moved.TopicTitle },
            TopicsSwapped => new("topics-swapped"),
            ScheduleSet => new("schedule-set"),
            ScheduleRemoved => new("schedule-removed"),
            TalkPostponed talk => new("talk-postponed") { Title = talk.TopicTitle },
            ExtensionGiven => new("extension-given"),
            RulesImported rules => new("rules-imported") { Count = rules.Count },
            TeamsMade teams => new("teams-made") { Count = teams.Count },
            TeamSplit => new("team-split"),
            ProposalAccepted proposal => new("proposal-accepted") { Title = proposal.TopicTitle },
            TagsChanged => new("tags-changed"),
            SeatTaken seat => new("seat-taken") { Title = seat.TopicTitle },
            ChangeUndone undo => new("change-undone") { Undone = From(undo.Undone) },
            _ => throw new UnreachableException(),
        };
        return record with { Students = [.. logged.Students.Select(id => id.Value)] };
    }

    public HistoryEvent ToEvent()
    {
        HistoryEvent logged = Kind switch
        {
            "topics-edited" => new TopicsEdited(Titles!),
            "coverage-changed" => new CoverageChanged(),
            "policy-changed" => new PolicyChanged(),
            "rule-added" => new RuleAdded(StoredNames.RuleKinds.ValueOf(Rule!), Title),
            "rule-removed" => new RuleRemoved(StoredNames.RuleKinds.ValueOf(Rule!), Title),
            "rule-eased" => new RuleEased(),
            "students-added" => new StudentsAdded(),
            "students-left" => new StudentsLeft(),
            "students-imported" => new StudentsImported(Count),
            "result-announced" => new ResultAnnounced(),
            "result-repaired" => new ResultRepaired(),
            "announcement-retracted" => new AnnouncementRetracted(),
            "student-moved" => new StudentMoved(Title!),
            "topics-swapped" => new TopicsSwapped(),
            "schedule-set" => new ScheduleSet(),
            "schedule-removed" => new ScheduleRemoved(),
            "talk-postponed" => new TalkPostponed(Title!),
            "extension-given" => new ExtensionGiven(),
            "rules-imported" => new RulesImported(Count),
            "teams-made" => new TeamsMade(Count),
            "team-split" => new TeamSplit(),
            "proposal-accepted" => new ProposalAccepted(Title!),
            "tags-changed" => new TagsChanged(),
            "seat-taken" => new SeatTaken(Title!),
            "change-undone" => new ChangeUndone(Undone!.ToEvent()),
            _ => throw new InvalidDataException($"A history entry is of the unknown kind {Kind}."),
        };
        return logged with { Students = [.. Students.Select(id => new StudentId(id))] };
    }
}
