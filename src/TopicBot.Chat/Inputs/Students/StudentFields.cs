using TopicBot.Chat.Handling;
using TopicBot.Chat.Screens;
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
        var everyone = context.Round.Students().ByName();
        var names = context.Text(Typed)?.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        List<Participant> people = [.. context.Students(Picked)];
        foreach (var name in names ?? [])
        {
            var matches = everyone.Where(person => IsCalled(person, name)).ToList();
            if (matches.Count > 1)
            {
                return new InputRejection(form, Typed, StudentFieldText.Several(name));
            }

            if (matches.Count == 0)
            {
                var nearest = Spelling.Nearest(name, everyone.Select(person => person.Name));
                return new InputRejection(form, Typed, StudentFieldText.Nobody(name, nearest));
            }

            people.Add(matches[0]);
        }

        return then([.. people.DistinctBy(person => person.Id)]);
    }

    private static bool IsCalled(Participant person, string name) =>
        person.FileId == name
        || string.Equals(person.Address, name, StringComparison.OrdinalIgnoreCase)
        || NameMatching.Key(person.Name) == NameMatching.Key(name);
}
