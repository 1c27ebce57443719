using TopicBot.Parsing.Topics;

namespace TopicBot.Chat;

/// <summary>Completions for an option being typed. They pass the same gate as the command would.</summary>
internal static class Suggestions
{
    private const int Most = 25;
    private const int LongestValue = 100;

    public static async Task<IReadOnlyList<PickerChoice>> ForAsync(Gate gate, CommandRequest soFar, string option)
    {
        if (soFar.Caller.Address is not { } place || Catalogue.FindCommand(soFar.Name) is not { } command)
        {
            return [];
        }

        var typed = (soFar.Options.GetValueOrDefault(option) as TextInput)?.Value.TrimStart() ?? "";
        var named = option == Command.RoundOption ? null : soFar.Options.GetValueOrDefault(Command.RoundOption);
        if (await gate.AdmitAsync(soFar.Caller, command, "", named) is not Admitted admitted)
        {
            return [];
        }

        var choices = (command.Spec.Options.FirstOrDefault(each => each.Name == option)?.Kind, admitted.Round) switch
        {
            (OptionKind.Round, null) => Rounds(gate.RoundsToCopy(soFar.Caller, place), typed),
            (OptionKind.Round, _) => Rounds(gate.RoundsIn(place, admitted.IsInstructor), typed),
            (OptionKind.Topic, { } round) =>
                new TopicFinder(round.Menu).Search(typed).Select(topic => new PickerChoice(topic.Code, topic.Title)),
            (OptionKind.Ranking, { } round) => Continuations(round, typed),
            _ => [],
        };
        return [.. choices.Where(choice => choice.Value.Length <= LongestValue).Take(Most)];
    }

    private static IEnumerable<PickerChoice> Rounds(IEnumerable<RoundCard> cards, string typed) => cards
        .Where(card => card.Title.Contains(typed, StringComparison.OrdinalIgnoreCase))
        .Select(card => new PickerChoice(card.Id, $"{card.Title} ({Spelled.Of(card.Phase)})"));

    /// <summary>Completes the last entry of a typed ranking, and leaves what comes before it as it is.</summary>
    private static IEnumerable<PickerChoice> Continuations(Round round, string typed)
    {
        var finder = new TopicFinder(round.Menu with { Topics = round.Offered() });
        var cut = typed.LastIndexOfAny([',', '=']) + 1;
        if (cut == 0 && typed.LastIndexOf(' ') is > 0 and var space
            && typed[..space].Split(' ').All(word => finder.Find(word) is not null))
        {
            cut = space + 1;
        }

        var before = typed[..cut];
        var taken = before.Split([',', '=', ' ']).Select(finder.Find).ToHashSet();
        return finder.Search(typed[cut..].Trim())
            .Where(topic => !taken.Contains(topic))
            .Select(topic => new PickerChoice(before + topic.Code, before + topic.Title));
    }
}
