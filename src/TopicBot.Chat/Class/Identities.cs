using TopicBot.Parsing.Text;

namespace TopicBot.Chat;

/// <summary>Follows one person through everything in a round that refers to them.</summary>
internal static class Identities
{
    /// <summary>The same for "Lovelace, Ada" and "ada lovelace".</summary>
    public static string NameKey(string name) => string.Join(' ', NameParts(name).Order(StringComparer.Ordinal));

    public static string[] NameParts(string name) =>
        Spelling.Fold(name).Split([' ', ',', '.', '_'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Gives people known only from a file the account of the one newcomer who has their name.</summary>
    public static Round LinkByName(Round round, IEnumerable<ChatMember> members)
    {
        var unlinked = round.People.Values.Where(person => !person.HasAccount).ToLookup(person => NameKey(person.Name));
        var newcomers = members.Where(member => !round.People.ContainsKey(member.Id)).ToLookup(member => NameKey(member.Name));
        foreach (var namesakes in newcomers)
        {
            if ((namesakes.ToList(), unlinked[namesakes.Key].ToList()) is ([var member], [var person]))
            {
                round = Link(round, person, member);
            }
        }

        return round;
    }

    public static Round Link(Round round, Participant unlinked, ChatMember account)
    {
        var person = round.People.GetValueOrDefault(account.Id) is { HasAnswered: true } own ? own : unlinked;
        return Replace(round, unlinked.Id, account.Id)
            .With(person with { Id = account.Id, Name = account.Name, FileId = unlinked.FileId });
    }

    /// <summary>The round with no trace of the person as a student.</summary>
    public static Round Erase(Round round, string id) => Replace(round, id, null);

    private static Round Replace(Round round, string id, string? by)
    {
        var rename = new Renaming(id, by);
        return round with
        {
            People = round.People.Remove(id),
            Rules = [.. round.Rules.Select(rename.In).Where(rule => rule.Students.Count > (rule.Topic is null ? 1 : 0))],
            Result = round.Result is { } result ? rename.In(result) : null,
            Offers = [.. round.Offers.Where(offer => !offer.Students.Contains(id))],
            History = [.. round.History.Select(rename.In)],
            Before = null,
            Letters = round.Letters.SetItems(round.Letters.ToDictionary(letter => letter.Key, letter => rename.In(letter.Value))),
        };
    }

    /// <param name="New">Null drops whatever refers to the old id.</param>
    private sealed record Renaming(string Old, string? New)
    {
        public PersonalRule In(PersonalRule rule) => rule with { Students = In(rule.Students) };

        public Change In(Change change) => change with { By = change.By?.Id == Old ? null : change.By, Who = In(change.Who) };

        public Letter In(Letter letter) => letter with { To = letter.To is { } to ? In(to) : null, Named = In(letter.Named) };

        public Result In(Result result) => result with
        {
            Topics = In(result.Topics),
            Proof = result.Proof is { Kept: { } kept } proof ? proof with { Kept = In(kept) } : result.Proof,
        };

        private string[] In(IEnumerable<string> ids) => [.. ids.Select(id => id == Old ? New : id).OfType<string>().Distinct()];

        private Dictionary<string, string> In(IReadOnlyDictionary<string, string> topics) => topics
            .SelectMany(held => In([held.Key]), (held, id) => (Id: id, Topic: held.Value))
            .DistinctBy(held => held.Id)
            .ToDictionary();
    }
}
