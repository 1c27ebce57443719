using System.Diagnostics;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;
using static TopicBot.Assigning.Wording.DisplayNames;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning.Wording;

internal static class RuleChangeText
{
    /// <summary>The change as a short order, such as "Allow 3 topics in Memory".</summary>
    public static string Describe(RuleChange change)
    {
        var rule = change.Relaxation.Rules[0];
        return change.Relaxation.Scope switch
        {
            RelaxationScope.Policy => ForPolicy(rule, rule.LimitAfter(change.Steps)),
            RelaxationScope.EveryRule => ForEveryRule(rule.Kind, change.Steps),
            _ => ForOneRule(rule, rule.LimitAfter(change.Steps)),
        };
    }

    private static string ForPolicy(CourseRule rule, int newLimit) => rule.Kind switch
    {
        RuleKind.Seats => $"Allow groups of {Range(rule.Topics[0].MinSeats, newLimit)}",
        RuleKind.MinSeats => $"Allow groups of {Range(newLimit, rule.Topics[0].Seats)}",
        RuleKind.MaxGroups => $"Allow {newLimit} groups on a topic",
        _ => $"Allow {newLimit} topics in every theme",
    };

    private static string ForEveryRule(RuleKind kind, int steps) => kind switch
    {
        RuleKind.Seats => $"Give every topic {Count(steps, "more seat")}",
        RuleKind.MaxGroups => $"Allow {Count(steps, "more group")} on every topic",
        RuleKind.RequiredTopic => "Make every topic optional",
        RuleKind.MinSeats => $"Lower every topic's minimum by {steps}",
        RuleKind.RequiredTheme => "Make every theme optional",
        RuleKind.ThemeMax => $"Allow {Count(steps, "more topic")} in every theme",
        RuleKind.SupervisorMax => $"Let every supervisor take {Count(steps, "more student")}",
        RuleKind.RoleSeats => $"Allow {steps} more in every role on a topic",
        RuleKind.RoleMinSeats => $"Lower every role's minimum by {steps}",
        RuleKind.Eligibility => "Open every topic to everyone",
        _ => throw new UnreachableException(),
    };

    private static string ForOneRule(CourseRule rule, int newLimit) => rule.Kind switch
    {
        RuleKind.Seats => $"Give {TopicName(rule)} {Count(newLimit, "seat")}",
        RuleKind.MaxGroups => $"Allow {newLimit} groups on {TopicName(rule)}",
        RuleKind.Team => $"Split the team of {ShortName(Names(rule.Students))}",
        RuleKind.RequiredTopic => $"Make {TopicName(rule)} optional",
        RuleKind.MinSeats => $"Let {TopicName(rule)} run with {Count(newLimit, "student")}",
        RuleKind.RequiredTheme => $"Make the theme {ShortName(rule.Subject)} optional",
        RuleKind.ThemeMax => $"Allow {Count(newLimit, "topic")} in {ShortName(rule.Subject)}",
        RuleKind.SupervisorMax => $"Let {ShortName(rule.Subject)} take {Count(newLimit, "student")}",
        RuleKind.Veto => $"Lift {ShortName(rule.Students[0].Name)}'s veto of {TopicName(rule)}",
        RuleKind.Away => $"Overrule {ShortName(rule.Students[0].Name)}'s day away on {CourseRuleText.DayOf(rule)}",
        RuleKind.Gap => newLimit == 0 ? "Allow two topics on one day" : $"Lower the gap to {Count(newLimit, "day")}",
        RuleKind.LeastPlaces when newLimit == 0 => $"Let students have no topic{CourseRuleText.InRole(rule)}",
        RuleKind.LeastPlaces => $"Ask only {Count(newLimit, "topic")}{CourseRuleText.InRole(rule)} of each student",
        RuleKind.MostPlaces => $"Let some take {Count(newLimit, "topic")}{CourseRuleText.InRole(rule)}",
        RuleKind.RoleSeats => $"Allow {newLimit}{CourseRuleText.InRole(rule)} on a topic",
        RuleKind.RoleMinSeats => $"Let a topic run with {(newLimit == 0 ? "nobody" : newLimit)}{CourseRuleText.InRole(rule)}",
        RuleKind.Eligibility => $"Open {TopicName(rule)} to everyone",
        RuleKind.LeastTagged when newLimit == 0 => $"Let a group run with no {ShortName(rule.Subject)}",
        RuleKind.LeastTagged => $"Ask only {newLimit} {ShortName(rule.Subject)} in every group",
        RuleKind.MostTagged => $"Allow {newLimit} {ShortName(rule.Subject)} in a group",
        RuleKind.NoWaiting => "Start a waiting list",
        _ => ForPersonalRule(rule),
    };

    private static string ForPersonalRule(CourseRule rule)
    {
        var students = ShortName(Names(rule.Students));
        return rule.Personal?.Kind switch
        {
            PersonalRuleKind.Pin => $"Unpin {students} from {TopicName(rule)}",
            PersonalRuleKind.Forbid => $"Let {students} get {TopicName(rule)}",
            PersonalRuleKind.Together => $"Stop keeping {students} together",
            PersonalRuleKind.Apart => $"Stop keeping {students} apart",
            _ => throw new UnreachableException(),
        };
    }

    private static string TopicName(CourseRule rule)
    {
        if (rule.Topics.Count > 0)
        {
            return ShortName(rule.Topics[0]);
        }

        return ShortName(rule.Personal?.Topic ?? "");
    }
}
