using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Topics;

/// <summary>Reads one topic of an outline: "[B1] Calm technology (required) (2 seats) https://example.org".</summary>
internal static partial class TopicLineReader
{
    /// <returns>With a blank code, unless one stands in brackets.</returns>
    public static Topic Read(string text)
    {
        // What follows the title may come in any order.
        var topic = new Topic("", text);
        while (TakeSuffix(topic) is { Title.Length: > 0 } shorter)
        {
            topic = shorter;
        }

        return TakeCode(topic, BracketedCode()) ?? topic;
    }

    /// <summary>The topic with its code, if its title starts as in "B1: Calm technology".</summary>
    public static Topic? TakeLeadingCode(Topic topic)
    {
        if (topic.Code.Length != 0)
        {
            return null;
        }

        return TakeCode(topic, LeadingCode());
    }

    /// <summary>The name without a star that touches it or a "(required)" after it; null if it has neither.</summary>
    public static string? WithoutRequired(string name)
    {
        var withoutStar = Star().Replace(name, "${name}");
        var bare = RequiredMark().Replace(withoutStar, "").TrimEnd();
        return bare == name ? null : bare;
    }

    private static Topic? TakeSuffix(Topic topic) =>
        TakeRequired(topic) ?? TakeLink(topic) ?? OnlyForMarks.Take(topic) ?? SizeMarks.Take(topic);

    private static Topic? TakeRequired(Topic topic)
    {
        if (topic.Required || WithoutRequired(topic.Title) is not { } title)
        {
            return null;
        }

        return topic with { Title = title, Required = true };
    }

    private static Topic? TakeLink(Topic topic)
    {
        var match = TrailingLink().Match(topic.Title);
        if (topic.Link is not null || !match.Success || TopicLinks.Read(match.Groups["link"].Value) is not { } link)
        {
            return null;
        }

        return topic with { Title = topic.Title[..match.Index].TrimEnd(' ', '-', '–', '—', ':', ','), Link = link };
    }

    private static Topic? TakeCode(Topic topic, Regex pattern)
    {
        var match = pattern.Match(topic.Title);
        if (!match.Success)
        {
            return null;
        }

        return topic with { Code = match.Groups["code"].Value, Title = topic.Title[match.Length..] };
    }

    [GeneratedRegex(@"^(?:\*(?<name>[^*\s][^*]*)|(?<name>[^*]*[^*\s]{2})\*)$")]
    private static partial Regex Star();

    [GeneratedRegex(@"(?<=.)(?:[(\[](?:required|mandatory)[)\]]|\s[-–—]\s(?:required|mandatory))$", RegexOptions.IgnoreCase)]
    private static partial Regex RequiredMark();

    [GeneratedRegex(@"^\[(?<code>[^\s\[\]]{1,32})\]\s+(?=\S)")]
    private static partial Regex BracketedCode();

    [GeneratedRegex(@"^(?<code>\p{L}{1,8}-?[0-9]{1,4}[a-z]?)(?:[:.)]|\s[-–—])\s+(?=\S)")]
    private static partial Regex LeadingCode();

    [GeneratedRegex(@"\s(?:(?<link>https?://\S+)|[(<](?<link>https?://\S+)[)>])$")]
    private static partial Regex TrailingLink();
}
