namespace TopicBot.Chat;

/// <summary>
/// Finds a file's people among a chat's members. Only an id, or a whole name that is unique on both sides, is certain.
/// </summary>
internal static class Matching
{
    private const int MostCandidates = 20;
    private const int ShortestTellingPart = 3;

    public static IReadOnlyList<ImportRow> Match(Round round, IReadOnlyList<Student> students, IEnumerable<ChatMember> inChannel)
    {
        var known = round.People.Values.Where(person => person.HasAccount).ToList();
        var members = inChannel.Select(member => (member.Id, member.Name))
            .Concat(known.Select(person => (person.Id, person.Name)))
            .DistinctBy(member => member.Id).ToDictionary(member => member.Id, member => new ChatMember(member.Id, member.Name));
        var byFileId = known.Where(person => person.FileId is not null)
            .ToLookup(person => person.FileId, person => members[person.Id]);
        var byName = members.Values.ToLookup(member => Identities.NameKey(member.Name));
        var namesakes = students.CountBy(student => Identities.NameKey(student.Name)).ToDictionary();

        ChatMember? ById(Student student) => members.GetValueOrDefault(student.Id) ?? byFileId[student.Id].FirstOrDefault();
        ChatMember? ByName(Student student) =>
            Identities.NameKey(student.Name) is var key && namesakes[key] == 1 && byName[key].ToList() is [var only]
                ? only
                : null;

        HashSet<ChatMember> taken = [];
        ChatMember? Claim(ChatMember? member) => member is not null && taken.Add(member) ? member : null;

        var byId = students.Select(student => Claim(ById(student))).ToList();
        var certain = students.Zip(byId, (student, member) => member ?? Claim(ByName(student))).ToList();
        var byPart = members.Values.Except(taken).SelectMany(TellingParts, (member, part) => (member, part))
            .ToLookup(each => each.part, each => each.member);
        return [.. students.Zip(certain, (student, member) => new ImportRow(student, member, member is not null ? [] :
        [
            .. TellingParts(new("", student.Name)).SelectMany(part => byPart[part])
                .CountBy(candidate => candidate).OrderByDescending(shared => shared.Value)
                .Select(shared => shared.Key).Take(MostCandidates),
        ]))];
    }

    /// <summary>Settles one row, and takes its account out of the running for the others.</summary>
    public static IReadOnlyList<ImportRow> Settle(IReadOnlyList<ImportRow> rows, ImportRow settled, ChatMember? account) =>
    [
        .. rows.Select(row => ReferenceEquals(row, settled)
            ? row with { Account = account, Candidates = [] }
            : row with { Candidates = [.. row.Candidates.Where(candidate => candidate != account)] }),
    ];

    private static IEnumerable<string> TellingParts(ChatMember member) =>
        Identities.NameParts(member.Name).Where(part => part.Length >= ShortestTellingPart)
            .Append(Identities.NameKey(member.Name)).Distinct();
}
