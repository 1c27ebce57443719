using System.Globalization;

namespace TopicBot.Assigning;

/// <summary>The bits of English that the explanations share.</summary>
internal static class Words
{
    private const int LongestName = 80;
    private const int LongestShortName = 28;
    private const int LongestList = 8;

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    /// <summary>To follow "students" where only the shielded are counted, and they are not all who ranked.</summary>
    public static string Shielded(CoursePolicy policy) => policy.MinPicks > 1 ? " with a long enough list" : "";

    /// <summary>"A, B and C", or the first few and how many more.</summary>
    public static string List(IEnumerable<string> items)
    {
        List<string> all = [.. items];
        if (all.Count > LongestList)
        {
            all = [.. all.Take(LongestList - 1), $"{all.Count - LongestList + 1} more"];
        }

        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all.SkipLast(1))} and {all[^1]}";
    }

    public static string Name(Topic topic) =>
        topic.Title == topic.Code ? Name(topic.Code) : $"{Name(topic.Title)} ({Name(topic.Code)})";

    public static string Name(string name) => Clip(name, LongestName);

    /// <summary>For a button: the title if it fits, or else the code.</summary>
    public static string Short(Topic topic) => Short(topic.Title.Length <= LongestShortName ? topic.Title : topic.Code);

    public static string Short(string name) => Clip(name, LongestShortName);

    /// <summary>Cuts between characters as people see them, so that no emoji is split.</summary>
    public static string Clip(string text, int length) => text.Length <= length
        ? text
        : text[..StringInfo.ParseCombiningCharacters(text).Last(start => start < length)].TrimEnd() + "…";
}
