using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Parsing.Topics;

/// <summary>Reads the size of a group as people write it: "3", "3-4", "groups of three or four", "up to 4 students".</summary>
public static partial class SizeReader
{
    private static readonly string[] NumberWords =
        ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

    /// <summary>A size for a whole course, where one number means exactly so many.</summary>
    public static ParseOutcome<GroupSize> ReadGroupSize(string text)
    {
        if (Read(text) is not { } written)
        {
            return ParseOutcomes.Refuse<GroupSize>(
                $"{Quote(text)} is no group size. Write a number such as 3, or a range such as 3-4.");
        }

        if (WhyNoGroup(written) is { } problem)
        {
            return ParseOutcomes.Refuse<GroupSize>($"{Quote(text)} {problem}");
        }

        if (written.Most > GroupSize.Largest)
        {
            return ParseOutcomes.Refuse<GroupSize>(
                $"{Quote(text)} is more than {GroupSize.Largest}, the largest group size. Give such topics their own seats.");
        }

        return ParseOutcomes.Accept(new GroupSize(written.Least ?? written.Most, written.Most));
    }

    /// <summary>Null if the text is something else. The numbers are as written, even if they make no sense.</summary>
    public static WrittenSize? Read(string text)
    {
        var folded = Spelling.Fold(text).Trim();
        if (folded is "pair" or "pairs" or "in pairs")
        {
            return new(Least: 2, Most: 2, folded == "in pairs" ? SizeNoun.Group : SizeNoun.None);
        }

        var match = Size().Match(folded);
        if (!match.Success || NumberOf(match.Groups["first"].Value) is not { } first)
        {
            return null;
        }

        var noun = NounOf(match);
        if (!match.Groups["last"].Success)
        {
            return new(LeastOf(match, first), first, noun);
        }

        var last = NumberOf(match.Groups["last"].Value);
        var skipsSome = match.Groups["or"].Success && last > first + 1;
        return last is null || skipsSome ? null : new(Math.Max(1, first), last.Value, noun);
    }

    /// <summary>To follow the quoted size. Null if a group can have it.</summary>
    public static string? WhyNoGroup(WrittenSize size)
    {
        if (size.Most == 0)
        {
            return "leaves no room for anyone. Write a size of 1 or more, such as 3 or 3-4.";
        }

        return size.Least > size.Most ? $"has the larger number first. Write {size.Most}-{size.Least}." : null;
    }

    private static int? LeastOf(Match match, int number)
    {
        if (match.Groups["atMost"].Success)
        {
            return 1;
        }

        return match.Groups["exactly"].Success ? number : null;
    }

    private static SizeNoun NounOf(Match match)
    {
        if (match.Groups["group"].Success)
        {
            return SizeNoun.Group;
        }

        if (match.Groups["seats"].Success)
        {
            return SizeNoun.Seats;
        }

        return match.Groups["people"].Success ? SizeNoun.People : SizeNoun.None;
    }

    internal static int? NumberOf(string word)
    {
        if (int.TryParse(word, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        var index = Array.IndexOf(NumberWords, word);
        return index < 0 ? null : index + 1;
    }

    [GeneratedRegex(@"^(?:for |in )?(?<group>(?:group|team)s? of |(?:group|team) size:? )?"
        + @"(?:(?<exactly>exactly )|(?<atMost>up to |at most |max(?:imum|\.)? ))?"
        + @"(?<first>[0-9]{1,6}|[a-z]{3,5})(?: ?(?:-|to|(?<or>or)) ?(?<last>[0-9]{1,6}|[a-z]{3,5}))?"
        + @"(?: (?:(?<people>students?|people|persons?|members?)|(?<seats>seats?|places?)))?$")]
    private static partial Regex Size();
}

/// <param name="Least">Null for one number that says neither "exactly" nor "up to".</param>
public sealed record WrittenSize(int? Least, int Most, SizeNoun Noun)
{
    /// <summary>"Groups of 3" is taken for exactly three. Any other single number says nothing of the least.</summary>
    public int? LikelyLeast => Least ?? (Noun == SizeNoun.Group ? Most : null);
}

/// <summary>What a size says that it counts.</summary>
public enum SizeNoun
{
    None,
    Seats,
    People,
    Group,
}
