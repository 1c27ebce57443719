using TopicBot.Assigning.Courses;
using TopicBot.Chat.Inputs.Students;
using TopicBot.Rounds.Imports;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Importing;

/// <summary>
/// Finds the chat accounts of a file's students. Only an id, an address, or a whole name that is unique on both sides is certain.
/// </summary>
internal sealed class AccountMatcher
{
    private const int MostCandidates = 20;

    private readonly IReadOnlyList<Student> students;
    private readonly Dictionary<string, UserAccount> accounts = [];
    private readonly FileIdentityIndex importedBefore;
    private readonly ILookup<string, UserAccount> accountsByName;
    private readonly ILookup<string, Student> studentsByName;
    private readonly HashSet<UserAccount> taken = [];

    /// <param name="inChannel">Whoever the round knows of is considered too.</param>
    public AccountMatcher(Round round, IReadOnlyList<Student> students, IEnumerable<UserAccount> inChannel)
    {
        this.students = students;
        List<Participant> known = [.. round.People.Where(person => person.HasAccount)];
        foreach (var account in inChannel.Concat(known.Select(person => new UserAccount(person.AccountId!, person.Name))))
        {
            accounts.TryAdd(account.Id, account);
        }

        importedBefore = new(known, students);
        accountsByName = accounts.Values.ToLookup(account => NameMatching.Key(account.Name));
        studentsByName = students.ToLookup(student => NameMatching.Key(student.Name));
    }

    /// <summary>Settles one row, and takes its account out of the running for the others.</summary>
    /// <param name="accountId">Any that is not among the row's candidates means none of them.</param>
    public static IReadOnlyList<AccountMatch> Settle(IReadOnlyList<AccountMatch> matches, int row, string accountId)
    {
        if (matches.ElementAtOrDefault(row) is not { Candidates.Count: > 0 } open)
        {
            return matches;
        }

        var account = open.Candidates.FirstOrDefault(candidate => candidate.Id == accountId);
        List<AccountMatch> settled =
            [.. matches.Select(match => match with { Candidates = [.. match.Candidates.Where(each => each != account)] })];
        settled[row] = new(account, Candidates: []);
        return settled;
    }

    /// <summary>One for each student, in their order.</summary>
    public IReadOnlyList<AccountMatch> Match()
    {
        // Every id goes before any name, so that a namesake cannot take the account of someone who is known for sure.
        var certain = new UserAccount?[students.Count];
        for (var row = 0; row < students.Count; row++)
        {
            certain[row] = Take(FindById(students[row]));
        }

        for (var row = 0; row < students.Count; row++)
        {
            certain[row] ??= Take(FindByName(students[row]));
        }

        var freeByPart = accounts.Values.Except(taken)
            .SelectMany(account => NameMatching.TellingParts(account.Name), (account, part) => (Account: account, Part: part))
            .ToLookup(each => each.Part, each => each.Account);
        List<AccountMatch> matches = [];
        foreach (var (student, account) in students.Zip(certain))
        {
            matches.Add(new(account, account is null ? Candidates(student, freeByPart) : []));
        }

        return matches;
    }

    /// <summary>Those who share the most of the name first.</summary>
    private static List<UserAccount> Candidates(Student student, ILookup<string, UserAccount> freeByPart)
    {
        var namesakes = NameMatching.TellingParts(student.Name).SelectMany(part => freeByPart[part]);
        var sharedParts = namesakes.CountBy(account => account);
        return [.. sharedParts.OrderByDescending(shared => shared.Value).Select(shared => shared.Key).Take(MostCandidates)];
    }

    private UserAccount? FindById(Student student)
    {
        if (accounts.TryGetValue(student.Id, out var own))
        {
            return own;
        }

        return importedBefore.Find(student) is { } known ? accounts[known.AccountId!] : null;
    }

    private UserAccount? FindByName(Student student)
    {
        var key = NameMatching.Key(student.Name);
        var isUnique = studentsByName[key].Count() == 1 && accountsByName[key].Count() == 1;
        return isUnique ? accountsByName[key].First() : null;
    }

    /// <summary>Null if another row has it already.</summary>
    private UserAccount? Take(UserAccount? account)
    {
        if (account is null || !taken.Add(account))
        {
            return null;
        }

        return account;
    }
}
