using System.Text.RegularExpressions;
using TopicBot.Parsing.Text;

namespace TopicBot.Chat;

/// <summary>Tells a typed command's options apart, by the same declarations that other platforms register.</summary>
internal sealed partial class TypedCommand(Command command)
{
    private readonly IReadOnlyList<OptionSpec> options = command.Spec.Options;
    private readonly Dictionary<string, RequestInput> values = [];

    /// <summary>The option that the next piece belongs to, having been named.</summary>
    private OptionSpec? open;

    /// <returns>One of the two.</returns>
    public static (CommandRequest? Request, Screen? Refusal) Parse(TypedRequest request)
    {
        RequestInput[] pieces = [.. request.Pieces.SelectMany(piece => piece is TextInput text ? WordsOf(text.Value) : [piece])];
        var name = pieces is [TextInput first, ..] ? first.Value : Help.Show.Name;
        if (Catalogue.FindCommand(name) is not { } command)
        {
            return (null, Refusals.UnknownCommand(name));
        }

        var parser = new TypedCommand(command);
        return pieces.Skip(1).FirstOrDefault(piece => !parser.Take(piece)) is { } stray ? (null, parser.Refuse(stray))
            : parser.open is { } named && !parser.values.ContainsKey(named.Name)
                ? (null, parser.Usage($"\"{named.Name}\" needs a value after it."))
            : (new(request.Caller, command.Name, parser.values), null);
    }

    private static IEnumerable<RequestInput> WordsOf(string text) => Word().Matches(text).Select(word => new TextInput(word.Value));

    private bool Take(RequestInput piece) => piece switch
    {
        TextInput word => TakeOption(word.Value) || TakeWord(word.Value),
        PeopleInput people => TakeMention(OptionKind.Person, people),
        _ => TakeMention(OptionKind.Group, piece),
    };

    /// <summary>"name:value", "--name=value", "--name", or where it can be nothing else, the bare name.</summary>
    private bool TakeOption(string word)
    {
        var match = Named().Match(word);
        var isMarked = word.StartsWith('-') || word.StartsWith('—') || match.Groups["value"].Success;
        if (options.FirstOrDefault(each =>
            each.Name.Equals(match.Groups["name"].Value, StringComparison.OrdinalIgnoreCase)) is not { } option
            || !(isMarked || (open is null && command.LooseWords is null)))
        {
            return false;
        }

        var value = match.Groups["value"].Value;
        open = option.Kind == OptionKind.Flag ? null : option;
        if (option.Kind == OptionKind.Flag)
        {
            values[option.Name] = new TextInput(value.ToLowerInvariant() is "false" or "no" or "off" ? "false" : "true");
        }

        return open is null || value.Length == 0 || TakeWord(value);
    }

    private bool TakeWord(string word)
    {
        var option = open
            ?? options.Take(1).FirstOrDefault(first =>
                first.Choices.Contains(word, StringComparer.OrdinalIgnoreCase) && values.Count == 0)
            ?? options.FirstOrDefault(each => each.Name == command.LooseWords);
        if (option is null or { Kind: OptionKind.Person or OptionKind.Group })
        {
            // What people type between mentions.
            return word is "," or "and";
        }

        // A ranking's own quotes keep the words of a title together.
        var bare = option.Kind == OptionKind.Ranking && open is null ? word : Quoted().Replace(word, "${inner}");
        values[option.Name] = new TextInput(
            values.GetValueOrDefault(option.Name) is TextInput before ? $"{before.Value} {bare}" : bare);
        open = bare != word || option.Kind == OptionKind.Choice ? null : open;
        return true;
    }

    private bool TakeMention(OptionKind kind, RequestInput mention)
    {
        if ((open?.Kind == kind ? open : options.FirstOrDefault(each => each.Kind == kind)) is not { } option)
        {
            return false;
        }

        values[option.Name] = (values.GetValueOrDefault(option.Name), mention) is (PeopleInput before, PeopleInput more)
            ? new PeopleInput([.. before.Members, .. more.Members])
            : mention;
        return true;
    }

    private Screen Refuse(RequestInput stray)
    {
        if (stray is not TextInput { Value: var word })
        {
            return Usage($"That mention has no place in this command.");
        }

        var known = options.SelectMany(option => option.Choices.Prepend(option.Name));
        return open is { Kind: OptionKind.Person or OptionKind.Group }
            ? Usage($"\"{open.Name}\" needs a mention picked from the list, not \"{word}\".")
            : Spelling.Nearest(word.Split(':')[0], known) is { } nearest
                ? Usage($"I did not understand \"{word}\". Did you mean \"{nearest}\"?")
            : Usage($"I did not understand \"{word}\".");
    }

    private Screen Usage(RichText problem) => Help.Usage(command).After(problem);

    [GeneratedRegex("""(?:["“„][^"“”]*["“”]|(?<![^\s:])['‘][^'‘’]*['’](?!\S)|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex("""^(?:["“„](?<inner>[^"“”]*)["“”]|['‘](?<inner>[^'‘’]*)['’])$""")]
    private static partial Regex Quoted();

    // A phone turns two hyphens into a dash.
    [GeneratedRegex("""^(?:--|—)?(?<name>[A-Za-z-]+)(?:[:=](?<value>.*))?$""", RegexOptions.Singleline)]
    private static partial Regex Named();
}
