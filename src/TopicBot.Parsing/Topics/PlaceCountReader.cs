using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;
using TopicBot.Parsing.Text;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Parsing.Topics;

/// <summary>Reads how many topics each student has, as people write it: "2", "1-2", "one or two", "twice".</summary>
public static partial class PlaceCountReader
{
    /// <summary>In all roles together, which is at least one.</summary>
    public static ParseOutcome<PlaceCount> ReadTotal(string text)
    {
        var outcome = Read(text, leastOfUpTo: 1);
        if (outcome is ParseSuccess<PlaceCount> { Value.Least: 0 })
        {
            return ParseOutcomes.Refuse<PlaceCount>($"{Quote(text)} would leave students with no topic. Start from 1.");
        }

        return outcome;
    }

    /// <summary>In one role, which some may be spared.</summary>
    public static ParseOutcome<PlaceCount> ReadForRole(string text) => Read(text, leastOfUpTo: 0);

    private static ParseOutcome<PlaceCount> Read(string text, int leastOfUpTo)
    {
        var match = Count().Match(Spelling.Fold(text).Trim().Replace("once", "1").Replace("twice", "2"));
        var first = SizeReader.NumberOf(match.Groups["first"].Value);
        var last = match.Groups["last"].Success ? SizeReader.NumberOf(match.Groups["last"].Value) : first;
        if (first is not { } least || last is not { } most || (match.Groups["or"].Success && most > least + 1))
        {
            return Refuse("is no number of topics. Write a number such as 2, or a range such as 1-2.");
        }

        if (least > most)
        {
            return Refuse($"has the larger number first. Write {most}-{least}.");
        }

        if (most is 0 or > PlaceCount.Largest)
        {
            return Refuse($"is outside the limit. A student has from 1 to {PlaceCount.Largest} topics.");
        }

        return ParseOutcomes.Accept(new PlaceCount(match.Groups["atMost"].Success ? leastOfUpTo : least, most));

        ParseOutcome<PlaceCount> Refuse(string problem) => ParseOutcomes.Refuse<PlaceCount>($"{Quote(text)} {problem}");
    }

    [GeneratedRegex(@"^(?:exactly |(?<atMost>up to |at most ))?"
        + @"(?<first>[0-9]{1,9}|[a-z]{3,5})(?: ?(?:-|to|(?<or>or)) ?(?<last>[0-9]{1,9}|[a-z]{3,5}))?"
        + @"(?: ?x| times?| topics?| papers?| talks?)?(?: each)?$")]
    private static partial Regex Count();
}
