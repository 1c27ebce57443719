using TopicBot.Assigning.Courses;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;

namespace TopicBot.Storage.Records;

internal sealed record ParticipantRecord(
    string Id,
    string Name,
    string? Account,
    string? Address,
    string? FileId,
    bool IsListed,
    bool HasLeft,
    IReadOnlyList<IReadOnlyList<string>> Lists,
    IReadOnlyList<string> Vetoes,
    bool IsImported,
    int? AnsweredAfter,
    int? PicksAsked,
    Instant? ExtendedUntil,
    bool AskedToJoin,
    bool WantsDirect,
    bool DirectClosed,
    string? Team,
    string? EditedBy,
    IReadOnlyList<DateOnly>? Away,
    IReadOnlyList<string>? Tags,
    IReadOnlyList<string>? OwnTags,
    int Priority,
    WaitingRecord? Waiting)
{
    public static ParticipantRecord From(Participant person) => new(
        person.Id.Value,
        person.Name,
        person.AccountId,
        person.Address,
        person.FileId,
        person.IsListed,
        person.HasLeft,
        person.Lists,
        person.Vetoes,
        person.IsImported,
        person.AnsweredAfter,
        person.PicksAsked,
        person.ExtendedUntil,
        person.AskedToJoin,
        person.WantsDirect,
        person.DirectClosed,
        person.Team,
        person.EditedBy?.Value,
        person.Away.Count > 0 ? person.Away : null,
        StoredTags.Write(person.Tags),
        StoredTags.Write(person.OwnTags),
        person.Priority,
        person.Waiting.Map(WaitingRecord.From));

    /// <param name="menu">Its codes stand in for their copies, of which a large class has millions.</param>
    public Participant ToParticipant(Menu menu)
    {
        var topics = menu.ByCode();
        string Shared(string code) => topics.GetValueOrDefault(code)?.Code ?? code;
        return new(new(Id), Name)
        {
            AccountId = Account,
            Address = Address,
            FileId = FileId,
            IsListed = IsListed,
            HasLeft = HasLeft,
            Lists = [.. Lists.Select(list => list.Select(Shared).ToArray())],
            Vetoes = Vetoes,
            Away = Away ?? [],
            Tags = StoredTags.Read(Tags),
            OwnTags = StoredTags.Read(OwnTags),
            Priority = Priority,
            Waiting = Waiting?.ToEntry(),
            IsImported = IsImported,
            AnsweredAfter = AnsweredAfter,
            PicksAsked = PicksAsked,
            ExtendedUntil = ExtendedUntil,
            AskedToJoin = AskedToJoin,
            WantsDirect = WantsDirect,
            DirectClosed = DirectClosed,
            Team = Team,
            EditedBy = EditedBy is null ? null : new StudentId(EditedBy),
        };
    }
}

internal sealed record AccountRecord(string Id, string Name)
{
    public static AccountRecord From(UserAccount account) => new(account.Id, account.Name);

    public UserAccount ToAccount() => new(Id, Name);
}
