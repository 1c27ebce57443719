using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Parsing.Topics;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Topics;

/// <summary>What a line of an outline says in brackets about its groups: "(3-4 students)", "(up to 2 groups)".</summary>
internal static partial class SizeMarks
{
    /// <summary>The topic without the mark at the end of its title, and with what that says. Null if there is none.</summary>
    public static Topic? Take(Topic topic)
    {
        var match = Mark().Match(topic.Title);
        if (!match.Success || Problem(topic.Title) is not null)
        {
            return null;
        }

        var bare = topic with { Title = topic.Title[..match.Index] };
        var (groups, size) = Read(match.Groups["text"].Value);
        var isRepeated = (groups is not null && topic.StatesMaxGroups) || (size is not null && topic.StatesSize());
        if (isRepeated || (groups is null && size is null))
        {
            return null;
        }

        var sized = size is null ? bare : WithSize(bare, size);
        return groups is null ? sized : sized with { MaxGroups = groups.Value, StatesMaxGroups = true };
    }

    /// <summary>What is wrong with the mark at the end of a title, if anything.</summary>
    public static string? Problem(string title)
    {
        var text = Mark().Match(title).Groups["text"].Value;
        var (groups, size) = Read(text);
        if (groups is < 1 or > GroupSize.MostGroupsPerTopic)
        {
            return $"{Quote(text)} will not do. A topic takes 1 to {GroupSize.MostGroupsPerTopic} groups.";
        }

        // No seats at all closes a topic on purpose.
        if (size is null or { Most: 0, Least: null or 1, Noun: not SizeNoun.Group })
        {
            return null;
        }

        return SizeReader.WhyNoGroup(size) is { } problem ? $"{Quote(text)} {problem}" : null;
    }

    /// <summary>The marks that read back as the topic's size and groups, each after a space.</summary>
    public static string Write(Topic topic)
    {
        var size = topic switch
        {
            _ when !topic.StatesSize() => "",
            { SizeSource: SizeSource.Ambiguous, MinSeats: 1 } => $" ({topic.Seats} students)",
            { SizeSource: SizeSource.Ambiguous } => $" (groups of {topic.Seats})",
            { MinSeats: 1 } => $" ({English.Count(topic.Seats, "seat")})",
            _ => $" ({topic.MinSeats}-{topic.Seats} seats)",
        };
        return topic.StatesMaxGroups ? $"{size} (up to {English.Count(topic.MaxGroups, "group")})" : size;
    }

    /// <summary>A bare "(3)" or "(2 groups)" is more likely part of the title.</summary>
    private static (int? Groups, WrittenSize? Size) Read(string text)
    {
        var match = Groups().Match(text);
        if (!match.Success)
        {
            return (null, SizeReader.Read(text) is { Noun: not SizeNoun.None } size ? size : null);
        }

        var groups = int.Parse(match.Groups["count"].Value, CultureInfo.InvariantCulture);
        if (!match.Groups["size"].Success)
        {
            return (match.Groups["atMost"].Success ? groups : null, null);
        }

        var each = SizeReader.Read($"groups of {match.Groups["size"].Value}");
        return (each is null ? null : groups, each);
    }

    private static Topic WithSize(Topic topic, WrittenSize size)
    {
        var sized = topic.WithSize(size.LikelyLeast ?? 1, size.Most);
        var isAmbiguous = size is { Least: null, Most: > 1 and <= GroupSize.Largest, Noun: not SizeNoun.Seats };
        return isAmbiguous ? sized with { SizeSource = SizeSource.Ambiguous } : sized;
    }

    [GeneratedRegex(@"\s\((?<text>[^()]{1,48})\)$")]
    private static partial Regex Mark();

    [GeneratedRegex(
        @"^(?<atMost>up to |at most |max\.? )?(?<count>[0-9]{1,6}) (?:group|team)s?(?: of (?<size>.+))?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Groups();
}
