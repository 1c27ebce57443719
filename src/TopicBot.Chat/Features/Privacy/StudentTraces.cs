using TopicBot.Chat.Inputs.Students;
using TopicBot.Chat.Screens;
using TopicBot.Parsing.Text;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using TopicBot.Storage.Records;

namespace TopicBot.Chat.Features.Privacy;

/// <summary>
/// Recognises a student in what has not been tied to any account yet: a file that was read, or a form that was kept.
/// </summary>
internal sealed class StudentTraces(UserAccount account)
{
    private readonly HashSet<string> names = [account.Name];
    private readonly HashSet<string> ids = new(StringComparer.OrdinalIgnoreCase) { account.Id };

    /// <summary>Adds what a round knew them by.</summary>
    public void Learn(Participant? person)
    {
        if (person is null)
        {
            return;
        }

        names.Add(person.Name);
        ids.UnionWith(new[] { person.FileId, person.Address }.OfType<string>());
    }

    /// <summary>Also where the import would only have asked whether a row is theirs.</summary>
    public bool AreIn(PendingImport import)
    {
        var accounts = (import.Matches ?? []).SelectMany(match => match.Candidates.Append(match.Account));
        if (accounts.Any(other => other?.Id == account.Id))
        {
            return true;
        }

        // Once matched, a row with part of their name is known to be somebody else's, or they are among its candidates.
        Func<string, IEnumerable<string>> keysOf = import.Matches is null ? NameMatching.TellingParts : WholeName;
        var keys = names.SelectMany(keysOf).ToHashSet();
        var rows = import.Readings.SelectMany(reading => reading.Students);
        return rows.Any(row => ids.Contains(row.Id) || ids.Contains(row.Address ?? "") || keys.Overlaps(keysOf(row.Name)));
    }

    public bool AreIn(RejectedForm form)
    {
        var texts = form.Fields.Values.Concat(form.Meanings.Values.SelectMany(meaning => meaning.Values));
        return texts.SelectMany(text => text.Split('\n')).Any(IsNamedIn);
    }

    /// <summary>The line has every word of one of their names or ids, in whatever order and columns.</summary>
    public bool IsNamedIn(string line)
    {
        var words = WordsOf(line);
        return names.Concat(ids).Select(WordsOf).Any(wanted => wanted.Count > 0 && wanted.IsSubsetOf(words));
    }

    private static IEnumerable<string> WholeName(string name) => [NameMatching.Key(name)];

    private static HashSet<string> WordsOf(string text)
    {
        var spaced = Spelling.Fold(text).Select(each => char.IsLetterOrDigit(each) ? each : ' ');
        return [.. string.Concat(spaced).Split(' ', StringSplitOptions.RemoveEmptyEntries)];
    }
}
