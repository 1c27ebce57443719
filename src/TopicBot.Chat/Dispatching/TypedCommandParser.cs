using System.Diagnostics.CodeAnalysis;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Parsing.Text;

namespace TopicBot.Chat.Dispatching;

/// <summary>Tells a typed command's options apart, by the same declarations that other platforms register.</summary>
internal sealed class TypedCommandParser
{
    private readonly IReadOnlyList<OptionSpec> options;
    private readonly OptionSpec? looseWords;
    private readonly Dictionary<string, RequestInput> values = [];

    /// <summary>The option that was named last, while it can take more.</summary>
    private OptionSpec? named;

    private TypedCommandParser(RouteEntry command)
    {
        options = command.Spec.Options;
        looseWords = options.FirstOrDefault(option => option.Name == command.Command!.LooseWords);
    }

    /// <param name="mistake">Says what could not be understood.</param>
    public static bool TryParse(
        TypedRequest request, [NotNullWhen(true)] out CommandRequest? parsed, [NotNullWhen(false)] out Screen? mistake)
    {
        parsed = null;
        var pieces = TypedWords.Split(request.Pieces);
        var name = pieces is [TextInput first, ..] ? first.Value : Routes.Help.Value;
        if (RouteTable.FindCommand(name) is not { } command)
        {
            mistake = DispatchScreens.UnknownCommand(name);
            return false;
        }

        var parser = new TypedCommandParser(command);
        if (parser.ReadOptions(pieces.Skip(1)) is { } problem)
        {
            mistake = DispatchScreens.Usage(command).After(problem);
            return false;
        }

        parsed = new(request.Caller, command.Name, parser.values);
        mistake = null;
        return true;
    }

    /// <summary>Gives the first problem, or null if there is none.</summary>
    private RichText? ReadOptions(IEnumerable<RequestInput> pieces)
    {
        foreach (var piece in pieces)
        {
            if (piece is TextInput word)
            {
                if (!TakeOption(word.Value) && !TakeValue(word.Value))
                {
                    return DescribeStrayWord(word.Value);
                }
            }
            else if (!TakeMention(piece))
            {
                return DispatchText.StrayMention;
            }
        }

        if (named is not null && !values.ContainsKey(named.Name))
        {
            return DispatchText.NeedsValue(named);
        }

        return null;
    }

    /// <summary>Takes a word that names an option, with the value that may be attached to it.</summary>
    private bool TakeOption(string word)
    {
        var typed = TypedWords.AsOption(word);
        var option = options.FirstOrDefault(each => each.Name.Equals(typed.Name, StringComparison.OrdinalIgnoreCase));

        // A bare name counts only where it could not be part of a value.
        var couldBeValue = named is not null || looseWords is not null;
        if (option is null || (!typed.IsMarked && couldBeValue))
        {
            return false;
        }

        if (option.Kind == OptionKind.Flag)
        {
            var isOff = DispatchText.WordsForOff.Contains(typed.Value.ToLowerInvariant());
            values[option.Name] = new TextInput(isOff ? "false" : "true");
            named = null;
            return true;
        }

        named = option;
        return typed.Value.Length == 0 || TakeValue(typed.Value);
    }

    /// <summary>Adds a word to the value of the option that it belongs to.</summary>
    private bool TakeValue(string word)
    {
        var option = named ?? FirstOptionIfChosenBy(word) ?? looseWords;
        if (option is null or { Kind: OptionKind.Person or OptionKind.Group })
        {
            return DispatchText.WordsBetweenMentions.Contains(word);
        }

        // A ranking's own quotes keep the words of a title together.
        var keepsQuotes = option.Kind == OptionKind.Ranking && named is null;
        var text = keepsQuotes ? word : TypedWords.Unquoted(word);
        var soFar = values.GetValueOrDefault(option.Name) as TextInput;
        values[option.Name] = new TextInput(soFar is null ? text : $"{soFar.Value} {text}");

        var wasQuoted = text != word;
        if (wasQuoted || option.Kind == OptionKind.Choice)
        {
            named = null;
        }

        return true;
    }

    /// <summary>As in "export csv".</summary>
    private OptionSpec? FirstOptionIfChosenBy(string word)
    {
        if (values.Count > 0 || options is not [var first, ..])
        {
            return null;
        }

        return first.Choices.Contains(word, StringComparer.OrdinalIgnoreCase) ? first : null;
    }

    private bool TakeMention(RequestInput mention)
    {
        var kind = mention is PeopleInput ? OptionKind.Person : OptionKind.Group;
        var option = named?.Kind == kind ? named : options.FirstOrDefault(each => each.Kind == kind);
        if (option is null)
        {
            return false;
        }

        if (mention is PeopleInput more && values.GetValueOrDefault(option.Name) is PeopleInput soFar)
        {
            mention = new PeopleInput([.. soFar.Members, .. more.Members]);
        }

        values[option.Name] = mention;
        return true;
    }

    private RichText DescribeStrayWord(string word)
    {
        if (named is { Kind: OptionKind.Person or OptionKind.Group })
        {
            return DispatchText.NeedsMention(named, word);
        }

        var known = options.SelectMany(option => option.Choices.Prepend(option.Name));
        return DispatchText.NotUnderstood(word, Spelling.Nearest(word.Split(':')[0], known));
    }
}
