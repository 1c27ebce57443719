using TopicBot.Assigning.Courses;
using TopicBot.Rounds.State;

namespace TopicBot.Storage.Records;

internal sealed record PendingMenuRecord(
    string Id, MenuRecord Menu, IReadOnlyList<string> Warnings, IReadOnlyList<RenameRecord>? Renames)
{
    public static PendingMenuRecord From(PendingMenu edited) => new(
        edited.Id,
        MenuRecord.From(edited.Menu),
        edited.Warnings,
        [.. edited.Renames.Select(rename => new RenameRecord(rename.OldCode, rename.NewCode, rename.IsSame))]);

    public PendingMenu ToPending() => new(Id, Menu.ToMenu(), Warnings)
    {
        Renames = [.. (Renames ?? []).Select(rename => new TopicRename(rename.OldCode, rename.NewCode, rename.IsSame))],
    };
}

internal sealed record RenameRecord(string OldCode, string NewCode, bool? IsSame);

internal sealed record PendingScheduleRecord(string Id, PlanRecord Plan, bool IsAfresh)
{
    public static PendingScheduleRecord From(PendingSchedule schedule) =>
        new(schedule.Id, PlanRecord.From(schedule.Plan), schedule.IsAfresh);

    public PendingSchedule ToPending() => new(Id, Plan.ToPlan(), IsAfresh);
}

/// <summary>The file as it was read. Its matches change with every answer, and so are stored apart.</summary>
internal sealed record PendingImportRecord(
    string Id,
    IReadOnlyList<ImportReadingRecord> Readings,
    string? Question,
    IReadOnlyList<RuleRecord>? Rules,
    IReadOnlyList<QuotaRecord>? Quotas)
{
    public static PendingImportRecord From(PendingImport import) => new(
        import.Id,
        [.. import.Readings.Select(ImportReadingRecord.From)],
        import.Question,
        import.Rules.Map(RuleRecord.From),
        QuotaRecord.From(import.Quotas));

    public PendingImport ToPending(IEnumerable<MatchRecord>? matches) =>
        new(Id, [.. Readings.Select(reading => reading.ToReading())], Question)
        {
            Matches = matches?.Select(match => match.ToMatch()).ToList(),
            Rules = Rules.Map(RuleRecord.ToRules),
            Quotas = QuotaRecord.ToQuotas(Quotas),
        };
}

internal sealed record ImportReadingRecord(string Label, IReadOnlyList<StudentRecord> Students, IReadOnlyList<string> Warnings)
{
    public static ImportReadingRecord From(ImportReading reading) =>
        new(reading.Label, [.. reading.Students.Select(StudentRecord.From)], reading.Warnings);

    public ImportReading ToReading() => new(Label, [.. Students.Select(student => student.ToStudent())], Warnings);
}

internal sealed record StudentRecord(
    string Id,
    string Name,
    string? Address,
    IReadOnlyList<IReadOnlyList<string>> Ranking,
    IReadOnlyList<string> Vetoes,
    IReadOnlyList<string>? Tags,
    int Priority)
{
    public static StudentRecord From(Student student) => new(
        student.Id,
        student.Name,
        student.Address,
        student.Ranking.Tiers,
        student.Vetoes,
        StoredTags.Write(student.Tags),
        student.Priority);

    public Student ToStudent() =>
        new(Id, Name, new(Ranking)) { Address = Address, Vetoes = Vetoes, Tags = StoredTags.Read(Tags), Priority = Priority };
}

internal sealed record MatchRecord(AccountRecord? Account, IReadOnlyList<AccountRecord> Candidates)
{
    public static MatchRecord From(AccountMatch match) =>
        new(match.Account.Map(AccountRecord.From), [.. match.Candidates.Select(AccountRecord.From)]);

    public AccountMatch ToMatch() => new(Account?.ToAccount(), [.. Candidates.Select(candidate => candidate.ToAccount())]);
}
