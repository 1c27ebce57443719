using System.Diagnostics;
using TopicBot.Assigning.Clashes;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;
using static TopicBot.Assigning.Wording.DisplayNames;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning.Wording;

internal static class RuleConflictText
{
    /// <summary>A sentence for each part, except that topics of one size share theirs.</summary>
    public static List<string> Sentences(RuleConflict conflict)
    {
        var sameSizes = conflict.Parts.Where(IsOneTopicSize).Select(part => part[0]).ToLookup(rule => (rule.Kind, rule.Limit));
        List<string> sentences = [];
        foreach (var part in conflict.Parts)
        {
            var first = part[0];
            CourseRule[] sameSize = [.. sameSizes[(first.Kind, first.Limit)]];
            if (part.Length > 1)
            {
                sentences.Add(DescribeWholeKind(part));
            }
            else if (sameSize.Length < 2)
            {
                sentences.Add(CourseRuleText.Sentence(first));
            }
            else if (sameSize[0] == first)
            {
                sentences.Add(DescribeSameSize(sameSize));
            }
        }

        return sentences;
    }

    private static bool IsOneTopicSize(CourseRule[] part) =>
        part.Length == 1 && part[0].Kind is RuleKind.Seats or RuleKind.MinSeats or RuleKind.MaxGroups;

    private static string DescribeSameSize(CourseRule[] rules)
    {
        var limit = rules[0].Limit;
        var each = rules.Any(rule => rule.Topics[0].MaxGroups > 1) ? "in each group" : "each";
        return rules[0].Kind switch
        {
            RuleKind.Seats => $"{TopicNames(rules)} have {Count(limit, "seat")} {each}.",
            RuleKind.MaxGroups => $"{TopicNames(rules)} take at most {Count(limit, "group")} each.",
            _ => $"{TopicNames(rules)} each run only with {limit} students or more.",
        };
    }

    private static string DescribeWholeKind(CourseRule[] rules) => rules[0].Kind switch
    {
        RuleKind.Seats when rules.Any(rule => rule.Topics[0].MaxGroups > 1) =>
            $"The {rules.Length} topics have {Limits(rules, "seat")} in each group.",
        RuleKind.MaxGroups => $"{rules.Length} topics take at most {Limits(rules, "group")} each.",
        RuleKind.Team => $"There are {rules.Length} teams, of {TeamSizes(rules)} students each.",
        RuleKind.Seats =>
            $"The {rules.Length} topics have {Limits(rules, "seat")} each, {rules.Sum(rule => (long)rule.Limit)} in all.",
        RuleKind.MinSeats => $"{rules.Length} topics run only with a minimum of {Limits(rules, "student")} each.",
        RuleKind.ThemeMax => $"{rules.Length} themes allow at most {Limits(rules, "topic")} each.",
        RuleKind.SupervisorMax => $"{rules.Length} supervisors take at most {Limits(rules, "student")} each.",
        RuleKind.RequiredTopic => $"{rules.Length} topics are required: {TopicNames(rules)}.",
        RuleKind.RequiredTheme => $"{rules.Length} themes are required: {ShortList(rules.Select(rule => Name(rule.Subject)))}.",
        RuleKind.Personal => $"There are {rules.Length} rules about particular students.",
        RuleKind.Veto => $"Students have made {rules.Length} vetoes.",
        RuleKind.Away => $"Students have marked {rules.Length} days away.",
        RuleKind.Eligibility => $"{rules.Length} topics are only for some: "
            + $"{ShortList(new TagSet(rules.SelectMany(rule => rule.Topics[0].OnlyFor)))}.",
        RuleKind.LeastPlaces or RuleKind.RoleSeats or RuleKind.RoleMinSeats or RuleKind.LeastTagged or RuleKind.MostTagged =>
            string.Join(' ', rules.Select(CourseRuleText.Sentence)),
        _ => throw new UnreachableException(),
    };

    private static string TeamSizes(CourseRule[] teams) =>
        Range(teams.Min(team => team.Students.Count), teams.Max(team => team.Students.Count));

    private static string TopicNames(CourseRule[] rules) => ShortList(rules.Select(rule => Name(rule.Topics[0])));

    private static string Limits(CourseRule[] rules, string noun)
    {
        var least = rules.Min(rule => rule.Limit);
        var most = rules.Max(rule => rule.Limit);
        if (least == most)
        {
            return Count(most, noun);
        }

        return $"{least} to {most} {noun}s";
    }
}
