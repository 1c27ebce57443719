using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Text;

namespace TopicBot.Files;

/// <summary>
/// Gives codes such as "Cal37" to topics that have none. A code follows from the title and not from the row, because the lot
/// is drawn on codes and must not change when rows are sorted, added or removed.
/// </summary>
/// <remarks>Earlier results name these codes, so nothing here may change.</remarks>
internal static class MadeUpCodes
{
    private const int LongestWordAsCode = 12;
    private const int TriesPerLength = 4;

    public static IReadOnlyList<Topic> Fill(List<Topic> topics, Menu? earlier)
    {
        var titles = topics.Where(topic => topic.Code.Length == 0)
            .Select(topic => topic.Title).Order(StringComparer.Ordinal).ToList();
        if (titles.Count == 0)
        {
            return topics;
        }

        var before = earlier?.Topics ?? [];
        var taken = topics.Select(topic => Spelling.Fold(topic.Code)).ToHashSet();
        var codes = Inherit(titles, before, taken);
        taken.UnionWith(before.Select(topic => Spelling.Fold(topic.Code)));
        foreach (var title in titles.Where(title =>
            !codes.ContainsKey(title) && IsWord(title) && taken.Add(Spelling.Fold(title))))
        {
            codes[title] = title;
        }

        taken.UnionWith(topics.Select(topic => Spelling.Fold(topic.Title)));
        foreach (var title in titles.Where(title => !codes.ContainsKey(title)))
        {
            codes[title] = Candidates(title).First(code => taken.Add(Spelling.Fold(code)));
        }

        return [.. topics.Select(topic => topic.Code.Length > 0 ? topic : topic with { Code = codes[topic.Title] })];
    }

    private static Dictionary<string, string> Inherit(List<string> titles, IReadOnlyList<Topic> before, HashSet<string> taken)
    {
        var byTitle = before.ToLookup(topic => Spelling.Fold(topic.Title), topic => topic.Code);
        return titles
            .SelectMany(
                title => byTitle[Spelling.Fold(title)].Where(code => taken.Add(Spelling.Fold(code))).Take(1), KeyValuePair.Create)
            .ToDictionary();
    }

    public static bool IsWord(string title) => title.Length <= LongestWordAsCode && title.All(char.IsLetterOrDigit);

    private static IEnumerable<string> Candidates(string title)
    {
        var folded = Spelling.Fold(title);
        var stem = string.Concat(folded.Where(char.IsAsciiLetter).Take(3).DefaultIfEmpty('t'));
        for (var attempt = 0; ; attempt++)
        {
            var hash = BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"{attempt}\n{folded}")));
            var digits = hash.ToString("D20", CultureInfo.InvariantCulture)[^(2 + (attempt / TriesPerLength))..];
            yield return $"{char.ToUpperInvariant(stem[0])}{stem[1..]}{digits}";
        }
    }
}
