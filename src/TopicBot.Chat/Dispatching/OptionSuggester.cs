using TopicBot.Chat.Handling;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Parsing.Topics;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Storage.Stores;

namespace TopicBot.Chat.Dispatching;

/// <summary>Completions for an option being typed. They need the same rights as the command would.</summary>
internal sealed class OptionSuggester(RoundStore rounds, RequestAuthorizer authorizer)
{
    private const int Most = 25;
    private const int LongestValue = 100;

    public async Task<IReadOnlyList<PickerChoice>> SuggestAsync(
        CommandRequest soFar, string option, CancellationToken cancellation)
    {
        if (soFar.Caller.Address is null || RouteTable.FindCommand(soFar.Name) is not { } command)
        {
            return [];
        }

        var roundOption = CommandDefinition.RoundOption.Name;
        var named = option == roundOption ? null : TextOf(soFar, roundOption);
        if (await authorizer.AuthorizeAsync(soFar.Caller, command, roundId: "", named, cancellation) is not AccessGranted access)
        {
            return [];
        }

        var typed = TextOf(soFar, option)?.TrimStart() ?? "";
        var choices = command.Spec.Options.FirstOrDefault(each => each.Name == option)?.Kind switch
        {
            OptionKind.Round when !command.NeedsRound => Rounds(rounds.CopyableBy(soFar.Caller, access.Channel), typed),
            OptionKind.Round => Rounds(rounds.VisibleIn(access.Channel, access.IsInstructor), typed),
            OptionKind.Topic => Topics(access.Round!, typed),
            OptionKind.Ranking => Continuations(access.Round!, typed),
            _ => [],
        };
        return [.. choices.Where(choice => choice.Value.Length <= LongestValue).Take(Most)];
    }

    private static string? TextOf(CommandRequest request, string option) =>
        (request.Options.GetValueOrDefault(option) as TextInput)?.Value;

    private static IEnumerable<PickerChoice> Rounds(IEnumerable<RoundSummary> known, string typed) => known
        .Where(round => round.Title.Contains(typed, StringComparison.OrdinalIgnoreCase))
        .Select(round => new PickerChoice(round.Id, $"{round.Title} ({EnumNames.Of(round.Phase)})"));

    private static IEnumerable<PickerChoice> Topics(Round round, string typed) =>
        new TopicFinder(round.Menu).Search(typed).Select(topic => new PickerChoice(topic.Code, topic.Title));

    /// <summary>Completes the last entry of a typed ranking, and leaves what comes before it as it is.</summary>
    private static IEnumerable<PickerChoice> Continuations(Round round, string typed)
    {
        var finder = new TopicFinder(round.Menu with { Topics = round.OfferedTopics() });
        var start = StartOfLastEntry(typed, finder);
        var before = typed[..start];
        var taken = before.Split([',', '=', ' ']).Select(finder.Find).ToHashSet();
        return finder.Search(typed[start..].Trim())
            .Where(topic => !taken.Contains(topic))
            .Select(topic => new PickerChoice(before + topic.Code, before + topic.Title));
    }

    /// <summary>Spaces part entries only where every word before the last is a topic.</summary>
    private static int StartOfLastEntry(string typed, TopicFinder finder)
    {
        var separator = typed.LastIndexOfAny([',', '=']);
        var space = typed.LastIndexOf(' ');
        if (separator < 0 && space > 0 && typed[..space].Split(' ').All(word => finder.Find(word) is not null))
        {
            return space + 1;
        }

        return separator + 1;
    }
}
