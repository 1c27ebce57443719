using System.Buffers;
using System.Text;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Text;

namespace TopicBot.Parsing.Topics;

/// <summary>Topics by every spelling of their codes and titles.</summary>
internal sealed class TopicIndex
{
    /// <summary>What may stand between two topics in a typed list.</summary>
    public const string Separators = " \t\r\n\u00A0\u3000,;>=|→，、；";

    private static readonly char[] Edges = [.. Separators, '.'];
    private static readonly SearchValues<char> Gaps = SearchValues.Create(Separators);

    /// <summary>Null marks a key that several topics share.</summary>
    private readonly Dictionary<string, Topic?> byKey = [];
    private readonly Lazy<string[]> sortedKeys;

    public TopicIndex(IReadOnlyList<Topic> topics)
    {
        // A code outranks another topic's title, and a title outranks one that only differs by its list number.
        var titled = topics.Where(topic => topic.Title != topic.Code).ToList();
        Add(topics, topic => topic.Code);
        Add(titled, topic => topic.Title);
        Add(titled.Where(topic => ListMarks.Has(topic.Title)), topic => ListMarks.Strip(topic.Title));
        sortedKeys = new(() => [.. byKey.Keys.Order(StringComparer.Ordinal)]);
    }

    public static bool IsSeparator(char character) => Gaps.Contains(character);

    /// <summary>Folded, and without the spaces around punctuation, so that "Q &amp; A." is "q&amp;a".</summary>
    public static string Key(string text)
    {
        var folded = Spelling.Fold(text).Trim(Edges);
        var key = new StringBuilder(folded.Length);
        for (var at = 0; at < folded.Length; at++)
        {
            if (folded[at] != ' ' || (char.IsLetterOrDigit(folded[at - 1]) && char.IsLetterOrDigit(folded[at + 1])))
            {
                key.Append(folded[at]);
            }
        }

        return key.ToString();
    }

    public Topic? Find(string key) => byKey.GetValueOrDefault(key);

    public bool IsShared(string key) => byKey.TryGetValue(key, out var topic) && topic is null;

    public bool HasKeyStartingWith(string start)
    {
        var keys = sortedKeys.Value;
        var found = Array.BinarySearch(keys, start, StringComparer.Ordinal);
        if (found >= 0)
        {
            return true;
        }

        var next = ~found;
        return next < keys.Length && keys[next].StartsWith(start, StringComparison.Ordinal);
    }

    private void Add(IEnumerable<Topic> topics, Func<Topic, string> name)
    {
        Dictionary<string, Topic?> added = [];
        foreach (var topic in topics)
        {
            var key = Key(name(topic));
            added[key] = added.ContainsKey(key) ? null : topic;
        }

        added.Remove("");
        foreach (var (key, topic) in added)
        {
            byKey.TryAdd(key, topic);
        }
    }
}
