using System.Collections;
using System.Collections.Immutable;
using System.Security.Cryptography;
using System.Text;

namespace TopicBot.Rounds.People;

/// <summary>Everyone a round knows of, in the order of their ids, to be found by id or by account.</summary>
public sealed class ParticipantSet : IReadOnlyCollection<Participant>
{
    private const string FilePrefix = "file:";
    private const string ErasedPrefix = "erased:";
    private const int HashLength = 12;

    private readonly ImmutableSortedDictionary<StudentId, Participant> byId;
    private readonly ImmutableDictionary<string, StudentId> idByAccount;

    private ParticipantSet(
        ImmutableSortedDictionary<StudentId, Participant> byId, ImmutableDictionary<string, StudentId> idByAccount)
    {
        this.byId = byId;
        this.idByAccount = idByAccount;
    }

    public static ParticipantSet Empty { get; } =
        new(ImmutableSortedDictionary.Create<StudentId, Participant>(StudentId.Order), []);

    public int Count => byId.Count;

    public Participant this[StudentId id] => byId[id];

    public Participant? Find(StudentId id) => byId.GetValueOrDefault(id);

    public Participant? FindByAccount(string accountId) => idByAccount.TryGetValue(accountId, out var id) ? byId[id] : null;

    /// <summary>The account's student under its present name, or a blank one who is not in the set yet.</summary>
    public Participant FindOrCreate(UserAccount account)
    {
        if (FindByAccount(account.Id) is { } known)
        {
            return known with { Name = account.Name };
        }

        if (Find(ErasedIdOf(account.Id)) is { } erased)
        {
            return erased with { Name = account.Name, AccountId = account.Id };
        }

        return new(UnusedId(account.Id), account.Name) { AccountId = account.Id };
    }

    /// <summary>Who differs from an earlier state of the set, with null on the side that lacks them.</summary>
    public IEnumerable<(Participant? Before, Participant? After)> ChangesSince(ParticipantSet earlier)
    {
        if (ReferenceEquals(this, earlier))
        {
            yield break;
        }

        var shared = 0;
        foreach (var after in this)
        {
            var before = earlier.Find(after.Id);
            if (before is not null)
            {
                shared++;
            }

            if (before != after)
            {
                yield return (before, after);
            }
        }

        if (shared == earlier.Count)
        {
            yield break;
        }

        foreach (var gone in earlier.Where(before => Find(before.Id) is null))
        {
            yield return (gone, null);
        }
    }

    public IEnumerator<Participant> GetEnumerator() => byId.Values.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A blank student who is not in the set yet. A file's id can be of any length, and ours cannot.</summary>
    internal Participant CreateFromFile(string fileId, string name) =>
        new(UnusedId(FilePrefix + Hash(fileId)), name) { FileId = fileId };

    /// <summary>The id under which the instructor's decisions about an erased account wait for it to come back.</summary>
    internal static StudentId ErasedIdOf(string accountId) => new(ErasedPrefix + Hash(accountId));

    internal ParticipantSet With(IEnumerable<Participant> people)
    {
        var (ids, accounts) = (byId, idByAccount);
        foreach (var person in people)
        {
            if (ids.GetValueOrDefault(person.Id)?.AccountId is { } former && former != person.AccountId)
            {
                accounts = accounts.Remove(former);
            }

            if (person.AccountId is { } accountId)
            {
                accounts = accounts.SetItem(accountId, person.Id);
            }

            ids = ids.SetItem(person.Id, person);
        }

        return ReferenceEquals(ids, byId) ? this : new(ids, accounts);
    }

    internal ParticipantSet Without(StudentId id)
    {
        var accounts = Find(id)?.AccountId is { } accountId ? idByAccount.Remove(accountId) : idByAccount;
        return new(byId.Remove(id), accounts);
    }

    private static string Hash(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..HashLength];

    // Made from the first thing known of the student, so that the same class and seed always give the same lot.
    private StudentId UnusedId(string firstKnownAs)
    {
        var id = new StudentId(firstKnownAs);
        for (var number = 2; byId.ContainsKey(id); number++)
        {
            id = new($"{firstKnownAs}-{number}");
        }

        return id;
    }
}
