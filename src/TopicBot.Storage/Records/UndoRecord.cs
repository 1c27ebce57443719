using TopicBot.Assigning.Courses;
using TopicBot.Rounds.State;

namespace TopicBot.Storage.Records;

internal sealed record UndoRecord(
    int Number,
    int Change,
    MenuStateRecord? Menu,
    PolicyRecord? Policy,
    IReadOnlyList<RuleRecord>? Rules,
    bool? HasRoster,
    bool ChangesPlan,
    PlanRecord? Plan,
    ResultUndoRecord? Result,
    IReadOnlyList<ParticipantUndoRecord> People)
{
    public static UndoRecord From(UndoStep step) => new(
        step.Number,
        step.Change,
        step.Menu.Map(MenuStateRecord.From),
        step.Policy.Map(PolicyRecord.From),
        step.Rules.Map(RuleRecord.From),
        step.HasRoster,
        ChangesPlan: step.Plan is not null,
        step.Plan?.Value.Map(PlanRecord.From),
        step.Result.Map(ResultUndoRecord.From),
        [.. step.People.Select(ParticipantUndoRecord.From)]);

    public UndoStep ToStep(Menu menu) => new(Number, Change)
    {
        Menu = Menu?.ToState(),
        Policy = Policy?.ToPolicy(),
        Rules = Rules.Map(RuleRecord.ToRules),
        HasRoster = HasRoster,
        Plan = ChangesPlan ? new(Plan?.ToPlan()) : null,
        Result = Result?.ToUndo(),
        People = [.. People.Select(person => person.ToUndo(menu))],
    };
}

internal sealed record ParticipantUndoRecord(
    string Id,
    ParticipantRecord? Before,
    IReadOnlyList<string> LiftedVetoes,
    string? TeamAfter,
    IReadOnlyList<DateOnly>? LiftedDays)
{
    public static ParticipantUndoRecord From(ParticipantUndo undo) => new(
        undo.Id.Value,
        undo.Before.Map(ParticipantRecord.From),
        undo.LiftedVetoes,
        undo.TeamAfter,
        undo.LiftedDays.Count > 0 ? undo.LiftedDays : null);

    public ParticipantUndo ToUndo(Menu menu) =>
        new(new(Id), Before?.ToParticipant(menu), LiftedVetoes) { TeamAfter = TeamAfter, LiftedDays = LiftedDays ?? [] };
}

internal sealed record ResultUndoRecord(
    bool WasAnnounced,
    IReadOnlyList<PlaceRecord> Removed,
    IReadOnlyList<PlaceRecord> Added,
    bool ChangesProof,
    ProofRecord? Proof,
    bool HadSwaps,
    IReadOnlyDictionary<string, LocalDate?>? Dates)
{
    public static ResultUndoRecord From(ResultUndo undo) => new(
        undo.WasAnnounced,
        PlaceRecord.From(undo.Removed),
        PlaceRecord.From(undo.Added),
        ChangesProof: undo.Proof is not null,
        undo.Proof?.Value.Map(ProofRecord.From),
        undo.HadSwaps,
        undo.Dates.Map(StoredGroups.WriteKeys));

    public ResultUndo ToUndo() => new(WasAnnounced)
    {
        Removed = PlaceRecord.ToPlaces(Removed),
        Added = PlaceRecord.ToPlaces(Added),
        Proof = ChangesProof ? new(Proof?.ToProof()) : null,
        HadSwaps = HadSwaps,
        Dates = Dates.Map(StoredGroups.ReadKeys),
    };
}
