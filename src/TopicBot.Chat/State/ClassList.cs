namespace TopicBot.Chat;

/// <summary>Who takes part in a round, and where each of them stands.</summary>
internal static class ClassList
{
    /// <summary>Whoever was listed, answered or holds a topic, and has not left; by name.</summary>
    public static IReadOnlyList<Participant> Class(this Round round) =>
        [.. round.People.Values.Where(round.TakesPart).OrderBy(person => person.Name, StringComparer.InvariantCultureIgnoreCase)];

    public static bool TakesPart(this Round round, Participant person) =>
        !person.HasLeft && (person.IsListed || person.HasAnswered || round.Result?.Topics.ContainsKey(person.Id) == true);

    /// <summary>The person's record under their present name, or a blank one.</summary>
    public static Participant Find(this Round round, ChatMember member) =>
        round.People.TryGetValue(member.Id, out var known) ? known with { Name = member.Name } : new(member.Id, member.Name);

    public static string NameOf(this Round round, string id) => round.People.GetValueOrDefault(id)?.Name ?? "a former student";

    /// <summary>
    /// Never answered, in a round that gives such students no topic. One whom a rule names is placed all the same.
    /// </summary>
    public static bool LeavesOut(this Round round, Participant person) =>
        round.Settings.NonRankers == NonRankers.LeaveOut
        && !person.HasAnswered
        && round.Result?.Topics.ContainsKey(person.Id) != true
        && !round.Rules.Any(rule =>
            rule.Kind is PersonalRuleKind.Pin or PersonalRuleKind.Together && rule.Students.Contains(person.Id));

    /// <summary>The announced topic, unless it was withdrawn or the student has left.</summary>
    public static Topic? TopicOf(this Round round, string id) =>
        round.People.GetValueOrDefault(id) is { HasLeft: false } && round.Result?.Topics.GetValueOrDefault(id) is { } code
            ? round.Menu.Find(code)
            : null;

    /// <summary>The announced topics that still stand, as topic code by student id.</summary>
    public static Dictionary<string, string> Holdings(this Round round) =>
        (round.Result?.Topics ?? Enumerable.Empty<KeyValuePair<string, string>>())
            .Where(held => round.TopicOf(held.Key) is not null)
            .ToDictionary();
}
