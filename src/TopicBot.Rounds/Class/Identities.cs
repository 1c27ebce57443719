namespace TopicBot.Rounds;

/// <summary>Follows one person through everything in a round that refers to them.</summary>
internal static class Identities
{
    /// <summary>The same for "Lovelace, Ada" and "ada lovelace".</summary>
    public static string NameKey(string name) => string.Join(' ', NameParts(name).Order(StringComparer.Ordinal));

    public static string[] NameParts(string name) =>
        Spelling.Fold(name).Split([' ', ',', '.', '_'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Gives people known only from a file the account of the one newcomer who has their name.</summary>
    public static Round LinkByName(Round round, IEnumerable<Member> members)
    {
        var unlinked = round.People.Values.Where(person => !person.HasAccount).ToLookup(person => NameKey(person.Name));
        foreach (var namesakes in members.Where(member => !round.People.ContainsKey(member.Id))
            .GroupBy(member => NameKey(member.Name)).ToList())
        {
            if ((namesakes.ToList(), unlinked[namesakes.Key].ToList()) is ([var member], [var person]))
            {
                round = Link(round, person, member);
            }
        }

        return round;
    }

    public static Round Link(Round round, Participant unlinked, Member account)
    {
        var person = round.People.GetValueOrDefault(account.Id) is { HasAnswered: true } own ? own : unlinked;
        return Replace(round, unlinked.Id, account.Id)
            .With(person with { Id = account.Id, Name = account.Name, FileId = unlinked.FileId });
    }

    /// <summary>The round with no trace of the person as a student.</summary>
    public static Round Erase(Round round, string id) => Replace(round, id, null);

    private static Round Replace(Round round, string id, string? by)
    {
        IReadOnlyList<string> Swap(IEnumerable<string> ids) =>
            [.. ids.Select(each => each == id ? by : each).OfType<string>().Distinct()];
        Dictionary<string, string> Rekey(IReadOnlyDictionary<string, string> topics) =>
            topics.SelectMany(held => Swap([held.Key]).Select(key => (key, held.Value)))
                .DistinctBy(held => held.key).ToDictionary();

        return round with
        {
            People = round.People.Remove(id),
            Rules = [.. round.Rules.Select(rule => rule with { Students = Swap(rule.Students) })
                .Where(rule => rule.Students.Count > (rule.Topic is null ? 1 : 0))],
            Result = round.Result is { } result
                ? result with
                {
                    Topics = Rekey(result.Topics),
                    Proof = result.Proof is { Kept: { } kept } proof ? proof with { Kept = Rekey(kept) } : result.Proof,
                }
                : null,
            Offers = [.. round.Offers.Where(offer => offer.From != id && offer.To != id)],
            History = [.. round.History.Select(change =>
                change with { By = change.By?.Id == id ? null : change.By, Who = Swap(change.Who) })],
            Before = null,
            Letters = round.Letters.SetItems(round.Letters.Select(letter => KeyValuePair.Create(
                letter.Key,
                letter.Value with { To = letter.Value.To is { } to ? Swap(to) : null, Named = Swap(letter.Value.Named) }))),
        };
    }
}
