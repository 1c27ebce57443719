using System.Text.Json;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.State;
using TopicBot.Storage.Records;

namespace TopicBot.Storage.Migrations;

// What format 1 stored in another shape than today's. Where the shape is still the same, today's record reads it.

internal sealed record Format1Round(
    string Id,
    ChannelRecord Place,
    string Title,
    AccountRecord Owner,
    Instant Created,
    MenuRecord Menu,
    string Phase,
    SettingsRecord Settings,
    string Seed,
    Instant? Opened,
    Instant? Deadline,
    bool HasRoster,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<TopicRecord> Withdrawn,
    IReadOnlyList<RuleRecord> Rules,
    PlanRecord? Plan,
    Format1Result? Result,
    IReadOnlyList<OfferRecord> Offers,
    IReadOnlyList<JsonElement> History,
    Format1Checkpoint? Before,
    PendingMenuRecord? ProposedMenu,
    Format1Import? ProposedImport,
    TimersRecord Ledger);

/// <param name="Topics">Topic code by student id.</param>
internal sealed record Format1Result(Dictionary<string, string> Topics, Format1Proof? Proof, Dictionary<string, LocalDate>? Dates)
{
    public static Allocation ToAllocation(Dictionary<string, string> topics) =>
        new(topics.Select(held => new Place(held.Key, held.Value)));

    public AnnouncedResult ToResult() =>
        new(ToAllocation(Topics)) { Proof = Proof?.ToProof(), Dates = Dates.Map(StoredGroups.ReadKeys) };
}

internal sealed record Format1Proof(string Basis, bool IsOptimal, double? Gap, bool WasShaped, Dictionary<string, string>? Kept)
{
    public SolveProof ToProof() => new(new(Version: 1, Basis), IsOptimal, Gap, WasShaped, Kept.Map(Format1Result.ToAllocation));
}

internal sealed record Format1Change(Instant At, AccountRecord? By, string What, IReadOnlyList<string> Who);

internal sealed record Format1Checkpoint(
    Format1Result? Result,
    MenuRecord Menu,
    IReadOnlyList<TopicRecord> Withdrawn,
    IReadOnlyList<RuleRecord> Rules,
    PlanRecord? Plan,
    PolicyRecord Policy,
    HashSet<string> Listed,
    HashSet<string> Left);

/// <param name="Rows">Once they were matched, the students stood here and not in the reading.</param>
internal sealed record Format1Import(
    string Id, IReadOnlyList<ImportReadingRecord> Readings, string? Why, IReadOnlyList<Format1ImportRow>? Rows)
{
    public PendingImport ToPending()
    {
        if (Rows is null)
        {
            return new PendingImportRecord(Id, Readings, Why, Rules: null, Quotas: null).ToPending(matches: null);
        }

        var reading = Readings[0] with { Students = [.. Rows.Select(row => row.Student)] };
        var matches = Rows.Select(row => new MatchRecord(row.Account, row.Candidates));
        return new PendingImportRecord(Id, [reading], Why, Rules: null, Quotas: null).ToPending(matches);
    }
}

internal sealed record Format1ImportRow(StudentRecord Student, AccountRecord? Account, IReadOnlyList<AccountRecord> Candidates);

internal sealed record Format1Letter(JsonElement Notice, IReadOnlyList<string>? To, IReadOnlyList<string> Named, bool IsPublic);

internal sealed record Format1Form(
    Instant At, string Route, Dictionary<string, string> Fields, IReadOnlyList<JsonElement> Meanings);
