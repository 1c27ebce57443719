using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Text;

namespace TopicBot.Files.Topics;

/// <summary>
/// Gives codes such as "Cal37" to topics that have none. A code follows from the title and not from the row, because the lot
/// is drawn on codes and must not change when rows are sorted, added or removed.
/// </summary>
/// <remarks>Earlier results name these codes, so nothing here may change.</remarks>
internal static class TopicCodeGenerator
{
    private const int LongestWordAsCode = 12;
    private const int TriesPerLength = 4;

    public static IReadOnlyList<Topic> Fill(List<Topic> topics, Menu? earlier)
    {
        var titles = topics.Where(topic => topic.Code.Length == 0)
            .Select(topic => topic.Title)
            .Order(StringComparer.Ordinal)
            .ToList();
        if (titles.Count == 0)
        {
            return topics;
        }

        // Three rounds: the code that the title had before, the title itself if it is one word, and a made-up code.
        Dictionary<string, string> codeByTitle = [];
        var taken = topics.Select(topic => Spelling.Fold(topic.Code)).ToHashSet();
        var earlierTopics = earlier?.Topics ?? [];
        var earlierCodes = earlierTopics.ToLookup(topic => Spelling.Fold(topic.Title), topic => topic.Code);
        GiveCodes(title => earlierCodes[Spelling.Fold(title)]);

        taken.UnionWith(earlierTopics.Select(topic => Spelling.Fold(topic.Code)));
        GiveCodes(title => CanBeCode(title) ? [title] : []);

        taken.UnionWith(topics.Select(topic => Spelling.Fold(topic.Title)));
        GiveCodes(MadeUpCodes);

        return [.. topics.Select(topic => topic.Code.Length > 0 ? topic : topic with { Code = codeByTitle[topic.Title] })];

        void GiveCodes(Func<string, IEnumerable<string>> candidates)
        {
            foreach (var title in titles.FindAll(title => !codeByTitle.ContainsKey(title)))
            {
                if (candidates(title).FirstOrDefault(code => !taken.Contains(Spelling.Fold(code))) is { } free)
                {
                    taken.Add(Spelling.Fold(free));
                    codeByTitle[title] = free;
                }
            }
        }
    }

    public static bool CanBeCode(string title) => title.Length <= LongestWordAsCode && title.All(char.IsLetterOrDigit);

    /// <summary>Endless: the first letters of the title and digits from its hash, more of them as the tries go on.</summary>
    private static IEnumerable<string> MadeUpCodes(string title)
    {
        var folded = Spelling.Fold(title);
        var stem = string.Concat(folded.Where(char.IsAsciiLetter).Take(3).DefaultIfEmpty('t'));
        for (var attempt = 0; ; attempt++)
        {
            var hash = BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes($"{attempt}\n{folded}")));
            var length = 2 + (attempt / TriesPerLength);
            var digits = hash.ToString("D20", CultureInfo.InvariantCulture)[^length..];
            yield return $"{char.ToUpperInvariant(stem[0])}{stem[1..]}{digits}";
        }
    }
}
