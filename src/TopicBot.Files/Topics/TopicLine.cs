using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;

namespace TopicBot.Files;

/// <summary>Reads one topic of an outline: "[B1] Calm technology (required) (2 seats) https://example.org".</summary>
internal static partial class TopicLine
{
    /// <returns>With a blank code, unless one stands in brackets.</returns>
    public static Topic Read(string text)
    {
        // What follows the title may come in any order.
        var topic = new Topic("", text);
        while ((TakeRequired(topic) ?? TakeLink(topic) ?? TakeSeats(topic)) is { Title.Length: > 0 } barer)
        {
            topic = barer;
        }

        return TakeCode(topic, BracketedCode()) ?? topic;
    }

    /// <summary>The topic with its code, if its title starts as in "B1: Calm technology".</summary>
    public static Topic? TakeLeadingCode(Topic topic) => topic.Code.Length == 0 ? TakeCode(topic, LeadingCode()) : null;

    /// <summary>The name without a star that touches it or a "(required)" after it; null if it has neither.</summary>
    public static string? WithoutRequired(string name) =>
        RequiredMark().Replace(Star().Replace(name, "${name}"), "").TrimEnd() is var bare && bare != name ? bare : null;

    private static Topic? TakeRequired(Topic topic) =>
        !topic.Required && WithoutRequired(topic.Title) is { } title ? topic with { Title = title, Required = true } : null;

    private static Topic? TakeLink(Topic topic) =>
        topic.Link is null && TrailingLink().Match(topic.Title) is { Success: true } match
        && Links.Read(match.Groups["link"].Value) is { } link
            ? topic with { Title = topic.Title[..match.Index].TrimEnd(' ', '-', '–', '—', ':', ','), Link = link }
            : null;

    private static Topic? TakeSeats(Topic topic) =>
        topic.Seats == 1 && SeatsMark().Match(topic.Title) is { Success: true } match
        && Cells.Seats(match.Groups["seats"].Value) is var (least, most)
            ? topic with { Title = topic.Title[..match.Index], MinSeats = least ?? 1, Seats = most }
            : null;

    private static Topic? TakeCode(Topic topic, Regex pattern) => pattern.Match(topic.Title) is { Success: true } match
        ? topic with { Code = match.Groups["code"].Value, Title = topic.Title[match.Length..] }
        : null;

    [GeneratedRegex(@"^(?:\*(?<name>[^*\s][^*]*)|(?<name>[^*]*[^*\s]{2})\*)$")]
    private static partial Regex Star();

    [GeneratedRegex(@"(?<=.)(?:[(\[](?:required|mandatory)[)\]]|\s[-–—]\s(?:required|mandatory))$", RegexOptions.IgnoreCase)]
    private static partial Regex RequiredMark();

    [GeneratedRegex(
        @"\s\((?:up to |max\.? )?(?<seats>[0-9]{1,6}(?: ?(?:-|–|to) ?[0-9]{1,6})?) (?:seat|student|place)s?\)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex SeatsMark();

    [GeneratedRegex(@"^\[(?<code>[^\s\[\]]{1,32})\]\s+(?=\S)")]
    private static partial Regex BracketedCode();

    [GeneratedRegex(@"^(?<code>\p{L}{1,8}-?[0-9]{1,4}[a-z]?)(?:[:.)]|\s[-–—])\s+(?=\S)")]
    private static partial Regex LeadingCode();

    [GeneratedRegex(@"\s(?:(?<link>https?://\S+)|[(<](?<link>https?://\S+)[)>])$")]
    private static partial Regex TrailingLink();
}
