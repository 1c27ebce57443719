using TopicBot.Chat.Screens;
using TopicBot.Parsing.Text;

namespace TopicBot.Chat.Inputs.Students;

/// <summary>Compares people's names as people would.</summary>
internal static class NameMatching
{
    private const int ShortestTellingPart = 3;

    /// <summary>The same for "Lovelace, Ada" and "ada lovelace".</summary>
    public static string Key(string name) => string.Join(' ', Parts(name).Order(StringComparer.Ordinal));

    /// <summary>What two names must have in common to be worth asking about: a part that is no initial, or the whole.</summary>
    public static IEnumerable<string> TellingParts(string name) =>
        Parts(name).Where(part => part.Length >= ShortestTellingPart).Append(Key(name)).Distinct();

    /// <summary>"Ada Lovelace" holds "ada" and "Lovelace".</summary>
    public static bool Holds(string name, string part) => Parts(part) is [_, ..] parts && !parts.Except(Parts(name)).Any();

    private static string[] Parts(string name) =>
        Spelling.Fold(name).Split([' ', ',', '.', '_'], StringSplitOptions.RemoveEmptyEntries);
}
