using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Requests;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;
using TopicBot.Storage.Stores;

namespace TopicBot.Chat.Dispatching;

/// <summary>What the sender of a typed command can see, by which a title's words are told from an option's name.</summary>
/// <param name="Current">The round that the command means unless it names another.</param>
internal sealed record CommandSurroundings(IReadOnlyList<RoundSummary> Rounds, Round? Current, Instant Now)
{
    public static CommandSurroundings None { get; } = new([], Current: null, Instant.MinValue);

    /// <summary>Whether a topic's title begins with these words, or has them after the word that was typed before.</summary>
    public bool IsInATopic(string words, string? before)
    {
        var titles = (Current?.Menu.Topics ?? []).Select(topic => Spaced(topic.Title));
        var (atStart, within) = (Spaced(words), Spaced($"{before} {words}"));
        return titles.Any(title => title.StartsWith(atStart, StringComparison.Ordinal)
            || (before is not null && title.Contains(within, StringComparison.Ordinal)));
    }

    /// <summary>Whether the words after a colon and a space, in the midst of free text, are meant as the option's value.</summary>
    /// <param name="within">The option whose free text they would otherwise belong to.</param>
    public bool IsValueOf(OptionSpec option, string words, OptionSpec within)
    {
        if (option == CommandDefinition.RoundOption)
        {
            return NamesARound(words, within);
        }

        if (option.Kind == OptionKind.Choice)
        {
            return option.Choices.Contains(words, StringComparer.OrdinalIgnoreCase);
        }

        if (SettingDefinitions.All.FirstOrDefault(setting => setting.Name == option.Name) is not { } setting || Current is null)
        {
            return false;
        }

        // Any words would do as criteria, so only a weight shows that they are.
        var isTelling = setting != SettingDefinitions.Criteria || words.Any(char.IsAsciiDigit);
        return isTelling && setting.Parse(Current, words, Now) is not ParseFailure<RoundChange>;
    }

    private bool NamesARound(string words, OptionSpec within)
    {
        if (within.Name != SettingDefinitions.Title.Name)
        {
            return Rounds.Called(words) is not null;
        }

        // A new title is likely to share words with the old ones, so nothing less than the whole of another's will do.
        var others = Rounds.Where(round => round.Id != Current?.Id);
        return others.Any(round => round.Id == words || Spelling.Fold(round.Title) == Spelling.Fold(words));
    }

    /// <summary>Its words and colons, each between single spaces.</summary>
    private static string Spaced(string text)
    {
        var folded = Spelling.Fold(text).Replace(":", " : ");
        var plain = folded.Select(each => char.IsLetterOrDigit(each) || each == ':' ? each : ' ');
        return $" {TypedText.Tidy(string.Concat(plain))} ";
    }
}
