using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Text;

namespace TopicBot.Parsing.Topics;

/// <summary>Finds topics by some of their words.</summary>
internal static class TopicSearch
{
    /// <summary>The better first.</summary>
    private enum MatchQuality
    {
        WholeName,
        StartOfName,
        StartsOfWords,
        InsideName,
        InsideDetails,
        None,
    }

    /// <summary>The topics that hold all the words, best first. No words give them all.</summary>
    public static IEnumerable<Topic> Matching(IReadOnlyList<Topic> topics, string text)
    {
        var wanted = Spelling.Fold(text);
        if (wanted.Length == 0)
        {
            return topics;
        }

        var words = wanted.Split(' ');
        return topics.Select(topic => (Topic: topic, Quality: Compare(topic, wanted, words)))
            .Where(match => match.Quality != MatchQuality.None)
            .OrderBy(match => match.Quality)
            .Select(match => match.Topic);
    }

    private static MatchQuality Compare(Topic topic, string wanted, string[] words)
    {
        var code = Spelling.Fold(topic.Code);
        var title = Spelling.Fold(topic.Title);
        if (code == wanted || title == wanted)
        {
            return MatchQuality.WholeName;
        }

        if (code.StartsWith(wanted, StringComparison.Ordinal) || title.StartsWith(wanted, StringComparison.Ordinal))
        {
            return MatchQuality.StartOfName;
        }

        var name = $" {code} {title}";
        if (words.All(word => name.Contains($" {word}")))
        {
            return MatchQuality.StartsOfWords;
        }

        if (words.All(name.Contains))
        {
            return MatchQuality.InsideName;
        }

        var details = Spelling.Fold($"{name} {topic.Theme} {topic.Supervisor} {topic.Description}");
        if (words.All(details.Contains))
        {
            return MatchQuality.InsideDetails;
        }

        return MatchQuality.None;
    }
}
