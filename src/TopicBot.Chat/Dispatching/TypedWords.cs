using System.Text.RegularExpressions;
using TopicBot.Chat.Requests;

namespace TopicBot.Chat.Dispatching;

/// <summary>The words of a typed command, with quotes and dashes as phones write them.</summary>
internal static partial class TypedWords
{
    /// <summary>Cuts the texts among the pieces into words. Quotes keep words together.</summary>
    public static List<RequestInput> Split(IEnumerable<RequestInput> pieces)
    {
        List<RequestInput> words = [];
        foreach (var piece in pieces)
        {
            if (piece is TextInput text)
            {
                words.AddRange(Word().Matches(text.Value).Select(word => new TextInput(word.Value)));
            }
            else
            {
                words.Add(piece);
            }
        }

        return words;
    }

    public static string Unquoted(string word) => Quoted().Replace(word, "${inner}");

    /// <summary>Reads "name:value", "--name=value", "--name" or "name". Any other word gives an empty name.</summary>
    public static TypedOption AsOption(string word)
    {
        var groups = Option().Match(word).Groups;
        var isMarked = groups["dashes"].Success || groups["value"].Success;
        return new(groups["name"].Value, groups["value"].Value, isMarked)
        {
            HasDashes = groups["dashes"].Success,
            HasColon = groups["mark"].Value == ":",
        };
    }

    [GeneratedRegex("""(?:["“„][^"“”]*["“”]|(?<![^\s:])['‘][^'‘’]*['’](?!\S)|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex("""^(?:["“„](?<inner>[^"“”]*)["“”]|['‘](?<inner>[^'‘’]*)['’])$""")]
    private static partial Regex Quoted();

    // A phone turns two hyphens into a dash.
    [GeneratedRegex("""^(?<dashes>--|—)?(?<name>[A-Za-z-]+)(?:(?<mark>[:=])(?<value>.*))?$""", RegexOptions.Singleline)]
    private static partial Regex Option();
}

/// <param name="IsMarked">Dashes, a colon or an equals sign show that it is meant as an option.</param>
internal sealed record TypedOption(string Name, string Value, bool IsMarked)
{
    public bool HasDashes { get; init; }

    public bool HasColon { get; init; }
}
