using System.Diagnostics.CodeAnalysis;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Parsing.Text;

namespace TopicBot.Chat.Dispatching;

/// <summary>Tells a typed command's options apart, by the same declarations that other platforms register.</summary>
internal sealed class TypedCommandParser
{
    private readonly List<RequestInput> pieces;
    private readonly CommandSurroundings surroundings;
    private readonly IReadOnlyList<OptionSpec> options;
    private readonly OptionSpec? looseWords;
    private readonly Dictionary<string, RequestInput> values = [];

    /// <summary>The option that was named last, while it can take more.</summary>
    private OptionSpec? named;

    /// <summary>The piece being read. The first is the command's name.</summary>
    private int at = 1;

    /// <summary>What the word that was not understood may have been meant as.</summary>
    private string? meantWord;

    private TypedCommandParser(RouteEntry command, List<RequestInput> pieces, CommandSurroundings surroundings)
    {
        this.pieces = pieces;
        this.surroundings = surroundings;
        options = command.Spec.Options;
        looseWords = options.FirstOrDefault(option => option.Name == command.Command!.LooseWords);
    }

    /// <summary>The option that the next word would be added to.</summary>
    private OptionSpec? Filling => named ?? looseWords;

    /// <summary>Null if the request names none that exists.</summary>
    public static RouteEntry? CommandOf(TypedRequest request) => RouteTable.FindCommand(NameIn(TypedWords.Split(request.Pieces)));

    public static bool TryParse(
        TypedRequest request,
        CommandSurroundings surroundings,
        [NotNullWhen(true)] out CommandRequest? parsed,
        [NotNullWhen(false)] out CommandMistake? mistake)
    {
        parsed = null;
        var pieces = TypedWords.Split(request.Pieces);
        TypedRequest? With(int index, string? word) =>
            word is null ? null : request with { Pieces = [.. pieces[..index], new TextInput(word), .. pieces[(index + 1)..]] };

        var name = NameIn(pieces);
        if (RouteTable.FindCommand(name) is not { } command)
        {
            var nearest = DispatchScreens.NearestCommand(name);
            mistake = new(DispatchScreens.UnknownCommand(name, nearest), With(0, nearest));
            return false;
        }

        var parser = new TypedCommandParser(command, pieces, surroundings);
        if (parser.ReadOptions() is { } problem)
        {
            mistake = new(DispatchScreens.Usage(command).After(problem), With(parser.at, parser.meantWord));
            return false;
        }

        parsed = new(request.Caller, command.Name, parser.values);
        mistake = null;
        return true;
    }

    private static string NameIn(List<RequestInput> pieces) => pieces is [TextInput first, ..] ? first.Value : Routes.Help.Value;

    /// <summary>Gives the first problem, or null if there is none.</summary>
    private RichText? ReadOptions()
    {
        for (; at < pieces.Count; at++)
        {
            if (pieces[at] is TextInput word)
            {
                if (!TakeOption(word.Value) && (IsMistypedOption(word.Value) || !TakeValue(word.Value)))
                {
                    return DescribeStrayWord(word.Value);
                }
            }
            else if (!TakeMention(pieces[at]))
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

        // A bare name counts only where it could not be part of a value.
        if (OptionNamed(typed) is not { } option || (!typed.IsMarked && Filling is not null) || IsInFreeText(typed, option))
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

    private OptionSpec? OptionNamed(TypedOption typed) =>
        options.FirstOrDefault(each => each.Name.Equals(typed.Name, StringComparison.OrdinalIgnoreCase));

    private static bool TakesFreeText(OptionSpec option) =>
        option.HasSuggestions || option.Name == SettingDefinitions.Title.Name || option.Name == SettingDefinitions.Criteria.Name;

    /// <summary>Whether an option's name is just a word of a title, as in "The next round: auctions".</summary>
    private bool IsInFreeText(TypedOption typed, OptionSpec option)
    {
        if (typed.HasDashes || Filling is not { } filling || !TakesFreeText(filling))
        {
            return false;
        }

        var hasBegun = values.ContainsKey(filling.Name);
        var takesTopics = filling.Kind is OptionKind.Topic or OptionKind.Ranking;
        if (takesTopics && typed.HasColon && IsInATopic(typed))
        {
            return true;
        }

        // Prose has a space after its colon.
        var isProse = typed.Value.Length == 0;
        if (!isProse || (!hasBegun && named is null))
        {
            return false;
        }

        if (option.Kind is OptionKind.Person or OptionKind.Group)
        {
            return pieces.ElementAtOrDefault(at + 1) is TextInput;
        }

        return option == filling || !surroundings.IsValueOf(option, WordsUpToNextOption(), filling);
    }

    /// <summary>Goes by the word before, and the one after the colon up to any mark that parts two topics.</summary>
    private bool IsInATopic(TypedOption typed)
    {
        var soFar = values.GetValueOrDefault(Filling?.Name ?? "") as TextInput;
        var before = soFar?.Value.Split(' ', ',', ';', '=', '>')[^1];
        var next = typed.Value.Length > 0 ? typed.Value : (pieces.ElementAtOrDefault(at + 1) as TextInput)?.Value ?? "";
        return surroundings.IsInATopic($"{typed.Name}:{next.Split(',', ';', '=', '>')[0]}", before is "" ? null : before);
    }

    private string WordsUpToNextOption()
    {
        bool IsOption(TypedOption typed) => typed.IsMarked && OptionNamed(typed) is not null;
        var words = pieces.Skip(at + 1).TakeWhile(piece => piece is TextInput word && !IsOption(TypedWords.AsOption(word.Value)));
        return string.Join(' ', words.Cast<TextInput>().Select(word => TypedWords.Unquoted(word.Value)));
    }

    /// <summary>As in "deadline:Friday timezone:Berlin", where it would otherwise spoil the value before it.</summary>
    private bool IsMistypedOption(string word)
    {
        var typed = TypedWords.AsOption(word);
        var couldBeProse = Filling is { } filling && TakesFreeText(filling) && typed.Value.Length == 0;
        if (!typed.HasColon || couldBeProse || OptionNamed(typed) is not null || IsInATopic(typed))
        {
            return false;
        }

        return Spelling.Mistyped(typed.Name, options.Select(option => option.Name)) is not null;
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

        var typed = TypedWords.AsOption(word);
        var name = typed.Name.Length > 0 ? typed.Name : word;
        var choices = options.SelectMany(option => option.Choices).Where(_ => !typed.IsMarked);
        var nearest = Spelling.Nearest(name, options.Select(option => option.Name).Concat(choices));
        if (nearest is null)
        {
            return DispatchText.NotUnderstood(word, nearest: null);
        }

        // A value alone, as in "set fairest", is offered with its option.
        if (options.All(option => option.Name != nearest))
        {
            nearest = $"{options.First(option => option.Choices.Contains(nearest)).Name}:{nearest}";
        }

        var start = word.IndexOf(name, StringComparison.Ordinal);
        meantWord = word[..start] + nearest + word[(start + name.Length)..];
        return DispatchText.NotUnderstood(word, nearest);
    }
}
