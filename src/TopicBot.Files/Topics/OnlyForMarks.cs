using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Tags;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>What a line of an outline says in brackets about who may take its topic: "(only for year 5 or year 6)".</summary>
internal static partial class OnlyForMarks
{
    /// <summary>The topic without the mark at the end of its title, and with what that says. Null if there is none.</summary>
    public static Topic? Take(Topic topic)
    {
        var match = Mark().Match(topic.Title);
        if (topic.OnlyFor.Count > 0 || !match.Success)
        {
            return null;
        }

        return TagReader.ReadOnlyFor(match.Groups["tags"].Value) is ParseSuccess<TagSet> tags
            ? topic with { Title = topic.Title[..match.Index], OnlyFor = tags.Value }
            : null;
    }

    /// <summary>What is wrong with the mark at the end of a title, if anything.</summary>
    public static string? Problem(string title) =>
        (TagReader.ReadOnlyFor(Mark().Match(title).Groups["tags"].Value) as ParseFailure<TagSet>)?.Errors[0];

    /// <summary>A mark that stayed in a title or a theme would be shown to the class, and keep nobody out.</summary>
    public static string? WarningIfUnread(string name) => Opening().IsMatch(name)
        ? $"\"only for\" in {Quote(name)} was read as part of the name, and keeps nobody out. "
            + "In a list, end each topic's line with one \"(only for ...)\". In a table, use a column \"only for\"."
        : null;

    /// <summary>The mark, after a space; or nothing.</summary>
    public static string Write(Topic topic) => topic.OnlyFor.Count > 0 ? $" (only for {topic.OnlyFor})" : "";

    [GeneratedRegex(@"\s[(\[]only for:? (?<tags>(?:[^()\[\]]|\([^()]*\))+)[)\]]$", RegexOptions.IgnoreCase)]
    private static partial Regex Mark();

    [GeneratedRegex(@"[(\[]only for\b", RegexOptions.IgnoreCase)]
    private static partial Regex Opening();
}
