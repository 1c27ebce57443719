using TopicBot.Parsing.Text;

namespace TopicBot.Chat;

/// <summary>Asks a form's question about people: from the platform's list, or by name for those with no account.</summary>
internal static class PeopleFields
{
    public const string Picked = "students";

    private const string Typed = "names";

    public static FormField[] For(Round round, string label) =>
    [
        new(Picked, label, FieldKind.People),
        .. If(round.People.Values.Any(person => !person.HasAccount),
            new FormField(Typed, "Or those with no chat account", FieldKind.Lines) { Hint = "One name a line" }),
    ];

    public static ChatReply Read(Turn turn, string form, Func<IReadOnlyList<Participant>, ChatReply> then)
    {
        var everyone = turn.Round.Class();
        var names = turn.Text(Typed)?.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];
        List<Participant> people = [.. turn.People(Picked).Select(turn.Round.Find)];
        foreach (var name in names)
        {
            var matches = everyone.Where(person => IsCalled(person, name)).ToList();
            if (matches is not [var match])
            {
                return new Rejection(form, Typed, [matches.Count > 1 ? Several(name) : Nobody(name, everyone)]);
            }

            people.Add(match);
        }

        return then([.. people.DistinctBy(person => person.Id)]);
    }

    private static bool IsCalled(Participant person, string name) =>
        person.FileId == name || Identities.NameKey(person.Name) == Identities.NameKey(name);

    private static string Several(string name) => $"Several students are called \"{name}\". Write the id from your file instead.";

    private static string Nobody(string name, IEnumerable<Participant> everyone) =>
        $"Nobody in the class is called \"{name}\".{DidYouMean(Spelling.Nearest(name, everyone.Select(person => person.Name)))}";
}
