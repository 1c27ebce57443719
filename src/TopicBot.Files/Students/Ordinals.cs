using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Parsing.Text;

namespace TopicBot.Files;

/// <summary>Reads places in an order: "2", "2nd", "Choice 2", "second".</summary>
internal static partial class Ordinals
{
    private const string ChoiceWord =
        "(?:choice|preference|pref|pick|wish|priority|rank|option|wahl|wunsch|choix|voeu|opcion|keuze|scelta)";

    private static readonly Dictionary<string, int> Spelled = new[]
    {
        "first top erste erstwahl erstwunsch premier primera eerste",
        "second zweite zweitwahl zweitwunsch deuxieme segunda tweede",
        "third dritte drittwahl drittwunsch troisieme tercera derde",
        "fourth vierte quatrieme cuarta", "fifth funfte cinquieme quinta", "sixth", "seventh", "eighth", "ninth", "tenth",
    }.SelectMany((words, index) => words.Split(' ').Select(word => (word, index + 1))).ToDictionary();

    /// <summary>The place that a header or a cell speaks of. In "Top 3 [Choice 2]" the last number counts.</summary>
    public static int? In(string text)
    {
        var folded = Spelling.Fold(text);
        if (Suffixed().Match(folded) is { Success: true } suffixed)
        {
            return int.Parse(suffixed.Groups[1].Value, CultureInfo.InvariantCulture);
        }

        return Tokens().Matches(Headers.Words(folded))
            .Select(token => int.TryParse(token.Value, CultureInfo.InvariantCulture, out var number) ? number
                : Spelled.TryGetValue(token.Value, out number) ? number : default(int?))
            .LastOrDefault(place => place is not null);
    }

    /// <summary>A header's words without those for places, so that "1st pick" and "Second pick" are alike.</summary>
    public static string Without(string header) => string.Concat(Tokens().Matches(Suffixed().Replace(Headers.Words(header), ""))
        .Select(token => token.Value).Where(word => !char.IsDigit(word[0]) && !Spelled.ContainsKey(word)));

    /// <summary>A header that can only be that of a ranking, such as "Choice 2" or "Preferences".</summary>
    public static bool HeadsChoice(string header) =>
        ChoiceHeader().Match(Headers.Words(header)) is { Success: true } match
            && (!match.Groups["place"].Success || In(match.Groups["place"].Value) is not null);

    public static bool MentionsChoice(string header) => Choice().IsMatch(Headers.Words(header));

    /// <summary>A cell of a grid that says its place in words: "2nd", "2. Choice", "Second".</summary>
    public static bool IsRankLabel(string cell) =>
        Cells.Number(cell) is null && cell.Length <= 40 && In(cell) is not null && RankLabel().IsMatch(Spelling.Fold(cell));

    [GeneratedRegex(@"\b([0-9]{1,6})(?:st|nd|rd|th)\b")]
    private static partial Regex Suffixed();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex Tokens();

    [GeneratedRegex(
        $@"^(?:(?<place>\w+) {ChoiceWord}|{ChoiceWord} ?(?<place>[0-9]+)|(?:your |my )?(?:ranking|rankings|preferences|choices|picks))$")]
    private static partial Regex ChoiceHeader();

    [GeneratedRegex($@"\b{ChoiceWord}")]
    private static partial Regex Choice();

    [GeneratedRegex($@"^(?:[0-9]+(?:st|nd|rd|th|e|er|\.|o|a)(?:\W.*)?|#[0-9]+|\p{{L}}+|.*{ChoiceWord}.*)$")]
    private static partial Regex RankLabel();
}
