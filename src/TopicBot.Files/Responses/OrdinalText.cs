using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Responses;

/// <summary>Reads places in an order: "2", "2nd", "Choice 2", "second".</summary>
internal static partial class OrdinalText
{
    private const int LongestRankLabel = 40;
    private const string ChoiceWord =
        "(?:choice|preference|pref|pick|wish|priority|rank|option|wahl|wunsch|choix|voeu|opcion|keuze|scelta)";

    /// <summary>The words for the first place, then those for the second, and so on.</summary>
    private static readonly string[] WordsByPlace =
    [
        "first top erste erstwahl erstwunsch premier primera eerste",
        "second zweite zweitwahl zweitwunsch deuxieme segunda tweede",
        "third dritte drittwahl drittwunsch troisieme tercera derde",
        "fourth vierte quatrieme cuarta",
        "fifth funfte cinquieme quinta",
        "sixth", "seventh", "eighth", "ninth", "tenth",
    ];

    private static readonly Dictionary<string, int> PlaceByWord =
        WordsByPlace.SelectMany((words, index) => words.Split(' ').Select(word => (word, index + 1))).ToDictionary();

    /// <summary>The place that a header or a cell speaks of. In "Top 3 [Choice 2]" the last number counts.</summary>
    public static int? PlaceIn(string text)
    {
        var folded = Spelling.Fold(text);
        if (Suffixed().Match(folded) is { Success: true } suffixed)
        {
            return int.Parse(suffixed.Groups[1].Value, CultureInfo.InvariantCulture);
        }

        return Tokens().Matches(HeaderText.Words(folded))
            .Select(token => PlaceOfToken(token.Value))
            .LastOrDefault(place => place is not null);
    }

    /// <summary>A header's words without those for places, so that "1st pick" and "Second pick" are alike.</summary>
    public static string WithoutPlace(string header)
    {
        var tokens = Tokens().Matches(Suffixed().Replace(HeaderText.Words(header), "")).Select(token => token.Value);
        return string.Concat(tokens.Where(token => !char.IsDigit(token[0]) && !PlaceByWord.ContainsKey(token)));
    }

    /// <summary>A header that can only be that of a ranking, such as "Choice 2" or "Preferences".</summary>
    public static bool HeadsChoice(string header)
    {
        var match = ChoiceHeader().Match(HeaderText.Words(header));
        var place = match.Groups["place"];
        return match.Success && (!place.Success || PlaceIn(place.Value) is not null);
    }

    public static bool MentionsChoice(string header) => Choice().IsMatch(HeaderText.Words(header));

    /// <summary>A cell of a grid that says its place in words: "2nd", "2. Choice", "Second".</summary>
    public static bool IsRankLabel(string cell) =>
        cell.Length <= LongestRankLabel
        && CellValues.Number(cell) is null
        && PlaceIn(cell) is not null
        && RankLabel().IsMatch(Spelling.Fold(cell));

    private static int? PlaceOfToken(string token)
    {
        if (int.TryParse(token, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        if (PlaceByWord.TryGetValue(token, out var place))
        {
            return place;
        }

        return null;
    }

    [GeneratedRegex(@"\b([0-9]{1,6})(?:st|nd|rd|th)\b")]
    private static partial Regex Suffixed();

    [GeneratedRegex(@"[0-9]+|\p{L}+")]
    private static partial Regex Tokens();

    [GeneratedRegex(
        $@"^(?:(?<place>\w+) {ChoiceWord}|{ChoiceWord} ?(?<place>[0-9]+)"
        + "|(?:your |my )?(?:ranking|rankings|preferences|choices|picks))$")]
    private static partial Regex ChoiceHeader();

    [GeneratedRegex($@"\b{ChoiceWord}")]
    private static partial Regex Choice();

    [GeneratedRegex($@"^(?:[0-9]+(?:st|nd|rd|th|e|er|\.|o|a)(?:\W.*)?|#[0-9]+|\p{{L}}+|.*{ChoiceWord}.*)$")]
    private static partial Regex RankLabel();
}
