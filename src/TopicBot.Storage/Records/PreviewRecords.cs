using TopicBot.Assigning.Courses;
using TopicBot.Rounds.State;

namespace TopicBot.Storage.Records;

internal sealed record PendingMenuRecord(string Id, MenuRecord Menu, IReadOnlyList<string> Warnings)
{
    public static PendingMenuRecord From(PendingMenu edited) => new(edited.Id, MenuRecord.From(edited.Menu), edited.Warnings);

    public PendingMenu ToPending() => new(Id, Menu.ToMenu(), Warnings);
}

/// <summary>The file as it was read. Its matches change with every answer, and so are stored apart.</summary>
internal sealed record PendingImportRecord(string Id, IReadOnlyList<ImportReadingRecord> Readings, string? Question)
{
    public static PendingImportRecord From(PendingImport import) =>
        new(import.Id, [.. import.Readings.Select(ImportReadingRecord.From)], import.Question);

    public PendingImport ToPending(IEnumerable<MatchRecord>? matches) =>
        new(Id, [.. Readings.Select(reading => reading.ToReading())], Question)
        {
            Matches = matches?.Select(match => match.ToMatch()).ToList(),
        };
}

internal sealed record ImportReadingRecord(string Label, IReadOnlyList<StudentRecord> Students, IReadOnlyList<string> Warnings)
{
    public static ImportReadingRecord From(ImportReading reading) =>
        new(reading.Label, [.. reading.Students.Select(StudentRecord.From)], reading.Warnings);

    public ImportReading ToReading() => new(Label, [.. Students.Select(student => student.ToStudent())], Warnings);
}

internal sealed record StudentRecord(
    string Id, string Name, string? Address, IReadOnlyList<IReadOnlyList<string>> Ranking, IReadOnlyList<string> Vetoes)
{
    public static StudentRecord From(Student student) =>
        new(student.Id, student.Name, student.Address, student.Ranking.Tiers, student.Vetoes);

    public Student ToStudent() => new(Id, Name, new(Ranking)) { Address = Address, Vetoes = Vetoes };
}

internal sealed record MatchRecord(AccountRecord? Account, IReadOnlyList<AccountRecord> Candidates)
{
    public static MatchRecord From(AccountMatch match) =>
        new(match.Account.Map(AccountRecord.From), [.. match.Candidates.Select(AccountRecord.From)]);

    public AccountMatch ToMatch() => new(Account?.ToAccount(), [.. Candidates.Select(candidate => candidate.ToAccount())]);
}
