using TopicBot.Chat.Handling;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Text;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Inputs.Students;

/// <summary>Asks a form's question about students: from the platform's list, or by name for those with no account.</summary>
internal static class StudentFields
{
    public const string Picked = "students";

    private const string Typed = "names";

    public static FormField[] For(Round round, string label)
    {
        FormField typed = new(Typed, StudentFieldText.TypedLabel, FieldKind.Lines) { Hint = StudentFieldText.TypedHint };
        return [new(Picked, label, FieldKind.People), .. If(round.People.Any(person => !person.HasAccount), typed)];
    }

    /// <summary>Goes on with the students named, or rejects the form.</summary>
    public static ChatReply Read(RequestContext context, string form, Func<IReadOnlyList<Participant>, ChatReply> then)
    {
        var round = context.Round;
        var everyone = round.Students().ByName();
        var typed = context.Text(Typed) ?? "";
        var names = typed.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        List<Participant> people = [.. context.Students(Picked)];
        foreach (var name in names)
        {
            var matches = everyone.Where(person => IsCalled(round, person, name)).ToList();
            if (matches.Count != 1)
            {
                return Ask(round, form, names, name, matches.Count > 0 ? matches : Resembling(everyone, name));
            }

            people.Add(matches[0]);
        }

        return then([.. people.DistinctBy(person => person.Id)]);
    }

    /// <summary>Offers each student whom one of the names may mean, as a button that sends the names again.</summary>
    private static InputRejection Ask(Round round, string form, string[] names, string name, List<Participant> candidates)
    {
        FormMeaning Meaning(Participant person, string label)
        {
            var at = Array.IndexOf(names, name);
            string[] settled = [.. names[..at], Tagged(person), .. names[(at + 1)..]];
            return new(label, new Dictionary<string, string> { [Typed] = string.Join('\n', settled) });
        }

        return candidates switch
        {
            [] => new(form, Typed, StudentFieldText.Nobody(name, nearest: null)),
            [var only] => new(form, Typed, StudentFieldText.Nobody(name, round.LabelOf(only)))
            {
                Meanings = [Meaning(only, Phrases.Yes)],
            },
            _ => new(form, Typed, StudentFieldText.Several(name))
            {
                Meanings = [.. candidates.Select(person => Meaning(person, round.LabelOf(person)))],
            },
        };
    }

    /// <summary>Those whose name holds all that was typed, or else those with the nearest name.</summary>
    private static List<Participant> Resembling(IEnumerable<Participant> everyone, string name)
    {
        List<Participant> holders = [.. everyone.Where(person => NameMatching.Holds(person.Name, name))];
        if (holders.Count > 0)
        {
            return holders;
        }

        var nearest = Spelling.Nearest(name, everyone.Select(person => person.Name));
        return [.. everyone.Where(person => person.Name == nearest)];
    }

    private static bool IsCalled(Round round, Participant person, string name) =>
        person.FileId == name
        || string.Equals(person.Address, name, StringComparison.OrdinalIgnoreCase)
        || NameMatching.Key(person.Name) == NameMatching.Key(name)
        || (name.StartsWith(person.Name, StringComparison.Ordinal) && (name == Tagged(person) || name == round.LabelOf(person)));

    /// <summary>Fits just this student, whoever joins or leaves before it is read.</summary>
    private static string Tagged(Participant person) => $"{person.Name} #{ShortHash.Of(person.Id.Value)}";
}
