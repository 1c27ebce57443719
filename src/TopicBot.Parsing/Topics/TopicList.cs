using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Parsing.Text;

namespace TopicBot.Parsing.Topics;

/// <summary>
/// Topics typed one after another. Titles may hold the very marks that separate them, so the menu decides the cuts.
/// </summary>
/// <param name="Tiers">Codes, best first.</param>
/// <param name="Unknown">The stretches of text that name no topic.</param>
public sealed partial record TopicList(IReadOnlyList<IReadOnlyList<string>> Tiers, IReadOnlyList<string> Unknown)
{
    internal static TopicList Read(string text, TopicIndex index, TopicFinder finder)
    {
        text = WithoutNumbering(text);
        List<List<string>> tiers = [];
        List<string> unknown = [];
        foreach (var phrase in Phrases(text, Cut(text, index, finder)))
        {
            var whole = text[phrase[0].Start..phrase[^1].End];
            var strays = phrase.FindAll(piece => piece.Topic is null && !IsFiller(text[piece.Start..piece.End]));
            var pieces = strays.Count > 0 && finder.Find(whole) is { } topic ? [phrase[0] with { Topic = topic }] : phrase;
            if (pieces == phrase && strays.Count > 0)
            {
                // Among codes, each stray word is a slip of its own; otherwise the phrase is one misspelt title.
                var areCodes = strays.Count * 2 <= phrase.Count || whole.Split(' ').All(word => word.Any(char.IsDigit));
                unknown.AddRange(areCodes ? strays.Select(piece => text[piece.Start..piece.End]) : [whole]);
            }

            // "B1 Calm technology" names one topic twice, and ranks it once.
            var named = pieces.FindAll(piece => piece.Topic is not null);
            foreach (var piece in named is [var code, var title] && code.Topic == title.Topic ? [code] : named)
            {
                Place(piece.Topic!, piece.GapIn(text), tiers);
            }
        }

        return new(tiers, unknown);
    }

    /// <summary>"1. A 2. B" as "A, B". Only numbers that count up from one go, since codes may be numbers too.</summary>
    private static string WithoutNumbering(string text)
    {
        var next = 1;
        return Numbering().Replace(text, mark =>
        {
            var counts = mark.Groups[1].Value == $"{next}" && (next > 1 || mark.Index == 0);
            next += counts ? 1 : 0;
            return counts ? "," : mark.Value;
        });
    }

    /// <summary>Covers the words with topics, leaving the fewest words over and then using the fewest topics.</summary>
    private static IEnumerable<Piece> Cut(string text, TopicIndex index, TopicFinder finder)
    {
        var words = Words(text);
        var best = new (long Cost, int Next, Topic? Topic)[words.Count + 1];
        for (var first = words.Count - 1; first >= 0; first--)
        {
            best[first] = (best[first + 1].Cost + words.Count + 1, first + 1, null);
            for (var last = first; last < words.Count; last++)
            {
                var span = text[words[first].Start..words[last].End];
                var key = TopicIndex.Key(span);
                if ((finder.WithCode(span) ?? index.Find(key)) is { } topic && best[last + 1].Cost < best[first].Cost)
                {
                    best[first] = (best[last + 1].Cost + 1, last + 1, topic);
                }

                if (key.Length == 0 || !index.HasKeyStartingWith(key))
                {
                    break;
                }
            }
        }

        for (var at = 0; at < words.Count; at = best[at].Next)
        {
            yield return new(at == 0 ? 0 : words[at - 1].End, words[at].Start, words[best[at].Next - 1].End, best[at].Topic);
        }
    }

    private static List<(int Start, int End)> Words(string text)
    {
        List<(int Start, int End)> words = [];
        for (var (start, at) = (0, 0); at <= text.Length; at++)
        {
            if (at == text.Length || TopicIndex.IsSeparator(text[at]))
            {
                if (at > start)
                {
                    words.Add((start, at));
                }

                start = at + 1;
            }
        }

        return words;
    }

    /// <summary>Groups the pieces that only spaces divide.</summary>
    private static List<List<Piece>> Phrases(string text, IEnumerable<Piece> pieces)
    {
        List<List<Piece>> phrases = [];
        foreach (var piece in pieces)
        {
            if (phrases.Count == 0 || !piece.GapIn(text).IsEmpty)
            {
                phrases.Add([]);
            }

            phrases[^1].Add(piece);
        }

        return phrases;
    }

    private static void Place(Topic topic, ReadOnlySpan<char> gapBefore, List<List<string>> tiers)
    {
        if (tiers.Count == 0 || gapBefore is not ['=', ..] || gapBefore.ContainsAny(",;>\n"))
        {
            tiers.Add([]);
        }

        tiers[^1].Add(topic.Code);
    }

    private static bool IsFiller(string word) =>
        Spelling.Fold(word) is "and" or "then" or "topic" or "project" or "-" or "." or "/" or "&" or "*" or "•" or "[" or "]";

    [GeneratedRegex(@"(?:^\s*|(?<=[\s,;]))([0-9]{1,4})[.):](?:\s+(?=\S)|(?=\p{L}))")]
    private static partial Regex Numbering();

    private readonly record struct Piece(int GapStart, int Start, int End, Topic? Topic)
    {
        /// <summary>The marks between this piece and the one before.</summary>
        public ReadOnlySpan<char> GapIn(string text) => text.AsSpan(GapStart..Start).Trim(" \u00A0\u3000");
    }
}
