namespace TopicBot.Rounds;

/// <summary>Asks a form's question about people: from the platform's list, or by name for those with no account.</summary>
internal static class PeopleFields
{
    public const string Picked = "students";

    private const string Typed = "names";

    public static Field[] For(Round round, string label) =>
    [
        new(Picked, label, FieldKind.People),
        .. If(round.People.Values.Any(person => !person.HasAccount),
            new Field(Typed, "Or those with no chat account", FieldKind.Lines) { Hint = "One name a line" }),
    ];

    public static Reply Read(Turn turn, string form, Func<IReadOnlyList<Participant>, Reply> then)
    {
        var everyone = turn.Round.Class();
        List<Participant> people = [.. turn.People(Picked).Select(turn.Round.Find)];
        foreach (var name in turn.Text(Typed)?.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            ?? [])
        {
            var matches = everyone.Where(person => person.FileId == name
                || Identities.NameKey(person.Name) == Identities.NameKey(name)).ToList();
            if (matches is not [var match])
            {
                var nearest = Spelling.Nearest(name, everyone.Select(person => person.Name));
                return new Rejection(form, Typed, [matches.Count > 1
                    ? $"Several students are called \"{name}\". Write the id from your file instead."
                    : $"Nobody in the class is called \"{name}\".{(nearest is null ? "" : $" Did you mean \"{nearest}\"?")}"]);
            }

            people.Add(match);
        }

        return then([.. people.DistinctBy(person => person.Id)]);
    }
}
