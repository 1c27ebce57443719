using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Text;

namespace TopicBot.Parsing.Topics;

/// <summary>Reads a typed list of topics. Titles may hold the marks that separate them, so the menu decides the cuts.</summary>
internal sealed partial class TopicListReader(string typed, TopicIndex index, TopicFinder finder)
{
    private readonly string text = WithoutNumbering(typed);
    private readonly List<List<string>> tiers = [];
    private readonly List<string> unknown = [];

    /// <summary>Puts the nearest topic in the place of each stretch that names none, or else the stretch itself.</summary>
    public bool TakesNearMisses { get; init; }

    public TopicList Read()
    {
        foreach (var phrase in GroupIntoPhrases(CutIntoPieces()))
        {
            ReadPhrase(phrase);
        }

        return new(tiers, unknown);
    }

    /// <summary>"1. A 2. B" as "A, B". Only numbers that count up from one go, since codes may be numbers too.</summary>
    private static string WithoutNumbering(string text)
    {
        var expected = 1;
        return Numbering().Replace(text, mark =>
        {
            var countsUp = mark.Groups[1].Value == $"{expected}" && (expected > 1 || mark.Index == 0);
            if (!countsUp)
            {
                return mark.Value;
            }

            expected++;
            return ",";
        });
    }

    private static bool IsFiller(string word) =>
        Spelling.Fold(word) is "and" or "then" or "topic" or "project" or "-" or "." or "/" or "&" or "*" or "•" or "[" or "]";

    private void ReadPhrase(List<Piece> phrase)
    {
        var strays = phrase.FindAll(piece => piece.Topic is null && !IsFiller(TextOf(piece)));
        if (strays.Count > 0)
        {
            var whole = text[phrase[0].Start..phrase[^1].End];
            if (finder.Find(whole) is { } topic)
            {
                AddToTiers(topic.Code, GapBefore(phrase[0]));
                return;
            }

            // Among codes, each stray word is a slip of its own; otherwise the phrase is one misspelt title.
            var areCodes = strays.Count * 2 <= phrase.Count || whole.Split(' ').All(word => word.Any(char.IsDigit));
            unknown.AddRange(areCodes ? strays.Select(TextOf) : [whole]);
            if (TakesNearMisses)
            {
                AddNearMisses(areCodes ? phrase : [phrase[0] with { End = phrase[^1].End, Topic = null }]);
                return;
            }
        }

        // "B1 Calm technology" names one topic twice, and ranks it once.
        var named = phrase.FindAll(piece => piece.Topic is not null);
        if (named.Count == 2 && named[0].Topic == named[1].Topic)
        {
            named.RemoveAt(1);
        }

        foreach (var piece in named)
        {
            AddToTiers(piece.Topic!.Code, GapBefore(piece));
        }
    }

    private void AddNearMisses(List<Piece> pieces)
    {
        foreach (var piece in pieces.Where(piece => piece.Topic is not null || !IsFiller(TextOf(piece))))
        {
            var topic = piece.Topic ?? finder.Suggested(TextOf(piece));
            AddToTiers(topic?.Code ?? TextOf(piece), GapBefore(piece));
        }
    }

    private IEnumerable<Piece> CutIntoPieces()
    {
        var words = FindWords();
        var cuts = BestCuts(words);
        var gapStart = 0;
        for (var word = 0; word < words.Count; word = cuts[word].NextWord)
        {
            var end = words[cuts[word].NextWord - 1].End;
            yield return new(gapStart, words[word].Start, end, cuts[word].Topic);
            gapStart = end;
        }
    }

    /// <summary>
    /// For each word, how best to cover the text from there on: with the fewest words left over, and then the fewest topics.
    /// </summary>
    private Cut[] BestCuts(List<(int Start, int End)> words)
    {
        var strayCost = words.Count + 1;
        var best = new Cut[words.Count + 1];
        for (var first = words.Count - 1; first >= 0; first--)
        {
            best[first] = new(best[first + 1].Cost + strayCost, first + 1, null);
            for (var last = first; last < words.Count; last++)
            {
                var span = text[words[first].Start..words[last].End];
                var key = TopicIndex.Key(span);
                var topic = finder.WithCode(span) ?? index.Find(key);
                if (topic is not null && best[last + 1].Cost < best[first].Cost)
                {
                    best[first] = new(best[last + 1].Cost + 1, last + 1, topic);
                }

                if (key.Length == 0 || !index.HasKeyStartingWith(key))
                {
                    break;
                }
            }
        }

        return best;
    }

    private List<(int Start, int End)> FindWords()
    {
        List<(int Start, int End)> words = [];
        var start = 0;
        for (var at = 0; at <= text.Length; at++)
        {
            if (at < text.Length && !TopicIndex.IsSeparator(text[at]))
            {
                continue;
            }

            if (at > start)
            {
                words.Add((start, at));
            }

            start = at + 1;
        }

        return words;
    }

    /// <summary>A phrase is a run of pieces that only spaces divide.</summary>
    private List<List<Piece>> GroupIntoPhrases(IEnumerable<Piece> pieces)
    {
        List<List<Piece>> phrases = [];
        foreach (var piece in pieces)
        {
            if (phrases.Count == 0 || !GapBefore(piece).IsEmpty)
            {
                phrases.Add([]);
            }

            phrases[^1].Add(piece);
        }

        return phrases;
    }

    private void AddToTiers(string code, ReadOnlySpan<char> gapBefore)
    {
        var isTie = tiers.Count > 0 && gapBefore.StartsWith('=') && !gapBefore.ContainsAny(",;>\n");
        if (!isTie)
        {
            tiers.Add([]);
        }

        tiers[^1].Add(code);
    }

    private string TextOf(Piece piece) => text[piece.Start..piece.End];

    /// <summary>The marks between a piece and the one before.</summary>
    private ReadOnlySpan<char> GapBefore(Piece piece) => text.AsSpan(piece.GapStart..piece.Start).Trim(" \u00A0\u3000");

    [GeneratedRegex(@"(?:^\s*|(?<=[\s,;]))([0-9]{1,4})[.):](?:\s+(?=\S)|(?=\p{L}))")]
    private static partial Regex Numbering();

    /// <summary>The words of one topic, or a single word that belongs to none.</summary>
    private readonly record struct Piece(int GapStart, int Start, int End, Topic? Topic);

    private readonly record struct Cut(long Cost, int NextWord, Topic? Topic);
}
