using System.Diagnostics;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Relaxing;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning.Wording;

/// <summary>What students are told of the topics they missed, and instructors of what their rules cost.</summary>
internal static class ExplanationText
{
    private const string Giving = "Giving it to you would have";
    private const string WorseForClass = $"{Giving} been worse for the class as a whole";

    public static string Describe(WhyNotCause cause, Course course) =>
        DescribeCause(cause, course) + WhichRoles(cause, course) + WhichClasses(cause) + RulesBehind(cause);

    public static string DescribeWithoutFigures(WhyNotCause cause, Course course)
    {
        if (cause.Kind != ReasonKind.Others || cause is WhyNotCause.DoesNotRun)
        {
            return Describe(cause, course);
        }

        return $"{WorseForClass}.{RulesBehind(cause)}";
    }

    public static string Describe(RuleLoss loss, Course course) =>
        DescribeLoss(loss, course) + (loss.IsOfOneClass ? " That counts only the highest priority that it affects." : "");

    private static string DescribeLoss(RuleLoss loss, Course course)
    {
        var rule = CourseRuleText.Phrase(loss.Rule);
        return loss.Kind switch
        {
            RuleLossKind.Moved => $"{rule} moves {More(loss.Amount)}.",
            RuleLossKind.Waiting => $"{rule} leaves {More(loss.Amount)} waiting.",
            RuleLossKind.Places => $"{rule} takes {Count(loss.Amount, "more place")}.",
            RuleLossKind.OutsideShield => $"{rule} puts {MoreOutsideShield(loss.Amount, course)}.",
            RuleLossKind.Ranks => $"{rule} costs {Count(loss.Amount, "rank")}.",
            RuleLossKind.MoreAtRank => $"{rule} leaves {More(loss.Amount)} at rank {loss.Rank}.",
            RuleLossKind.FewerAtRank => $"{rule} leaves {Fewer(loss.Amount)} at rank {loss.Rank}.",
            RuleLossKind.SquaredRanks => $"{rule} adds {loss.Amount} to the total of squared ranks.",
            _ => throw new UnreachableException(),
        };
    }

    private static string DescribeCause(WhyNotCause cause, Course course)
    {
        var offListNote = cause.InvolvesOffList ? " A topic left off a list counts as its next rank." : "";
        return cause switch
        {
            WhyNotCause.Vetoed => "You vetoed it.",
            WhyNotCause.NoSeats => "It has no seats.",
            WhyNotCause.OnDayAway away => $"You are away on {Day(away.Day)}.",
            WhyNotCause.DoesNotRun => $"Nobody has it{AsRole(course.Policy.Roles.NameOf(null))}, so it does not take place.",
            WhyNotCause.MorePlaces more => $"{Giving} given the class {Count(more.Places, "more place")} to take on.",
            WhyNotCause.NotOpen closed => $"It is only for {TagText.AnyOf(closed.OnlyFor)}.",
            WhyNotCause.LowerPriority => $"Students with a higher priority go first. {Giving} been worse for them.",
            WhyNotCause.RuledOut { WithSameWaiting: true } =>
                "No assignment within the course's rules gives it to you and leaves the waiting list as it is.",
            WhyNotCause.RuledOut => "No assignment within the course's rules gives it to you.",
            WhyNotCause.TookTooLong => "Working out the reason took too long.",
            WhyNotCause.NotProvenBest =>
                "There is no reason to give: this result is not proven best for the course as it now stands.",
            WhyNotCause.LostTheLot lot =>
                $"It was a tie{CountingWeights(lot.IsByWeights)}. {Giving} been just as good for the class, so the lot decided.",
            WhyNotCause.LessEvenTeams even => $"It was a tie on ranks{CountingWeights(even.IsByWeights)}, "
                + "but giving it to you would have made the groups less even.",
            WhyNotCause.TopicWeights => "The instructor gave some topics more weight, and that tipped the balance.",
            WhyNotCause.WorseEitherWay => $"{WorseForClass}, with or without the weights that the instructor gave some topics.",
            WhyNotCause.MoreMoved moved =>
                $"{Giving} changed the topic of {More(moved.Students)}. A repair moves as few as it can, and you count too.",
            WhyNotCause.MoreOutsideShield outside => $"{Giving} put {MoreOutsideShield(outside.Students, course)}.",
            WhyNotCause.MoreAtRank more => $"{Giving} left {More(more.Students)} at rank {more.Rank}.{offListNote}",
            WhyNotCause.FewerAtRank fewer => $"{Giving} left {Fewer(fewer.Students)} at rank {fewer.Rank}.{offListNote}",
            WhyNotCause.HigherTotal total => DescribeHigherTotal(total, course.Policy.Objective) + offListNote,
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>The figures are those of the first role, or of the others together.</summary>
    private static string WhichRoles(WhyNotCause cause, Course course)
    {
        var roles = course.Policy.Roles;
        if (roles.Count < 2 || cause is not { Kind: ReasonKind.Others } or WhyNotCause.DoesNotRun or WhyNotCause.MorePlaces)
        {
            return "";
        }

        var counted = cause.IsOfOtherRoles ? roles.Skip(1) : roles.Take(1);
        return $" That counts the places{AsRole(List(counted.Select(role => role.Name), "or"))}.";
    }

    private static string WhichClasses(WhyNotCause cause) => cause is { LeavesOutLowerClasses: true, Kind: ReasonKind.Others }
        ? " That leaves out students with a lower priority than theirs."
        : "";

    private static string CountingWeights(bool isByWeights) =>
        isByWeights ? ", counting the weights that the instructor gave some topics" : "";

    private static string RulesBehind(WhyNotCause cause)
    {
        var kinds = cause.RulesBehind.GroupBy(rule => rule.Kind).Select(rules => rules.ToArray());
        var sentences = string.Join(' ', RuleConflictText.Sentences(new([.. kinds.SelectMany(SentenceGroups)])));
        return cause.RulesBehind.Count switch
        {
            0 => "",
            1 => $" The rule behind this: {sentences}",
            _ => $" The rules behind this: {sentences}",
        };
    }

    /// <summary>Required topics share a sentence, and so do required themes.</summary>
    private static IEnumerable<CourseRule[]> SentenceGroups(CourseRule[] ofOneKind) =>
        ofOneKind[0].Kind is RuleKind.RequiredTopic or RuleKind.RequiredTheme ? [ofOneKind] : ofOneKind.Chunk(1);

    private static string DescribeHigherTotal(WhyNotCause.HigherTotal total, Objective objective)
    {
        if (objective == Objective.Squared)
        {
            return "By the course's measure, others would have lost more than you gained: "
                + $"the class's total of squared ranks would have risen by {total.Rise}.";
        }

        if (total.OwnGain is { } gain)
        {
            return $"You would have gained {Count(gain, "rank")}, but others would have lost {gain + total.Rise} in all.";
        }

        return $"Others would have lost {Count(total.Rise, "rank")} more than you gained.";
    }

    private static string More(long students) => Count(students, "more student");

    private static string Fewer(long students) => Count(students, "fewer student");

    /// <summary>Only the shielded are counted, which needs saying where they are not all who ranked.</summary>
    private static string MoreOutsideShield(long students, Course course)
    {
        int[] picksAsked = [.. course.Students.Select(course.Policy.PicksAskedOf).Distinct()];
        var shielded = picksAsked is [1] ? More(students) : $"{More(students)} with a long enough list";
        if (course.Policy.Unranked != UnrankedPolicy.Top)
        {
            return $"{shielded} on a topic they did not rank";
        }

        return picksAsked switch
        {
            [1] => $"{shielded} on a topic that is not their first pick",
            [var picks] => $"{shielded} outside their first {picks} picks",
            _ => $"{shielded} outside their first few picks",
        };
    }
}
