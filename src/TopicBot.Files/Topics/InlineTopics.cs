using System.Text.RegularExpressions;

namespace TopicBot.Files.Topics;

/// <summary>Several topics on one line. What stands in brackets, such as "(only for year 5, year 6)", stays whole.</summary>
internal static partial class InlineTopics
{
    public static bool AreListed(string line) => Brackets().Replace(line, "").AsSpan().ContainsAny(',', ';');

    public static IEnumerable<string> Split(string line)
    {
        var items = Brackets().Replace(line, "").Contains(';') ? BetweenSemicolons() : BetweenCommas();
        return items.Matches(line).Select(item => item.Value.Trim()).Where(item => item.Length > 0);
    }

    [GeneratedRegex(@"\([^()]*\)")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"(?:\([^()]*\)|[^;])+")]
    private static partial Regex BetweenSemicolons();

    [GeneratedRegex(@"(?:\([^()]*\)|[^,])+")]
    private static partial Regex BetweenCommas();
}
