using System.Diagnostics;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Relaxing;
using static TopicBot.Assigning.Wording.DisplayNames;
using static TopicBot.Assigning.Wording.English;

namespace TopicBot.Assigning.Wording;

internal static class CourseRuleText
{
    /// <summary>The rule as it stands, such as "Hwa03 is required."</summary>
    public static string Sentence(CourseRule rule) => rule.Kind switch
    {
        RuleKind.Seats => $"{TopicName(rule)} has {Count(rule.Limit, "seat")}{InEachGroup(rule)}.",
        RuleKind.MaxGroups => $"{TopicName(rule)} takes at most {Count(rule.Limit, "group")}.",
        RuleKind.Team => $"{Names(rule.Students)} are a team.",
        RuleKind.RequiredTopic => $"{TopicName(rule)} is required.",
        RuleKind.MinSeats => $"{TopicName(rule)} runs only with {rule.Limit} students or more{InEachGroup(rule)}.",
        RuleKind.RequiredTheme => $"The theme {Name(rule.Subject)} is required.",
        RuleKind.ThemeMax => $"The theme {Name(rule.Subject)} allows at most {Count(rule.Limit, "topic")}.",
        RuleKind.SupervisorMax => $"{Name(rule.Subject)} takes at most {Count(rule.Limit, "student")}.",
        RuleKind.Veto => $"{Names(rule.Students)} vetoed {TopicName(rule)}.",
        RuleKind.Away => $"{Names(rule.Students)} is away on {DayOf(rule)}.",
        RuleKind.Gap when rule.Limit == 1 => "Nobody has two topics on one day.",
        RuleKind.Gap => $"A student's topics are at least {rule.Limit} days apart.",
        RuleKind.LeastPlaces => $"Each student has at least {Count(rule.Limit, "topic")}{InRole(rule)}.",
        RuleKind.RoleSeats => $"A topic takes at most {Count(rule.Limit, "student")}{InRole(rule)}.",
        RuleKind.RoleMinSeats => $"A topic that runs has at least {Count(rule.Limit, "student")}{InRole(rule)}.",
        RuleKind.Eligibility => $"{TopicName(rule)} is only for {TagText.AnyOf(rule.Topics[0].OnlyFor)}.",
        RuleKind.LeastTagged => TagText.Sentence(new(QuotaKind.AtLeast, rule.Subject, rule.Limit)),
        RuleKind.MostTagged => TagText.Sentence(new(QuotaKind.AtMost, rule.Subject, rule.Limit)),
        _ => PersonalSentence(rule),
    };

    /// <summary>The rule as the subject of a sentence, such as "Requiring Hwa03". Some kinds have none.</summary>
    public static string Phrase(CourseRule rule) => rule.Kind switch
    {
        RuleKind.RequiredTopic => $"Requiring {TopicName(rule)}",
        RuleKind.MinSeats => $"The minimum of {rule.Limit} students in {TopicName(rule)}",
        RuleKind.MaxGroups => $"Allowing only {Count(rule.Limit, "group")} on {TopicName(rule)}",
        RuleKind.RequiredTheme => $"Requiring the theme {Name(rule.Subject)}",
        RuleKind.ThemeMax => $"Allowing only {Count(rule.Limit, "topic")} in {Name(rule.Subject)}",
        RuleKind.SupervisorMax => $"The limit of {Count(rule.Limit, "student")} for {Name(rule.Subject)}",
        RuleKind.Gap when rule.Limit == 1 => "Allowing only one topic a day",
        RuleKind.Gap => $"The gap of {rule.Limit} days",
        RuleKind.RoleMinSeats => $"The minimum of {rule.Limit}{InRole(rule)} on each topic",
        RuleKind.Eligibility => $"Keeping {TopicName(rule)} for {TagText.AnyOf(rule.Topics[0].OnlyFor)}",
        RuleKind.LeastTagged => $"The minimum of {rule.Limit} {Name(rule.Subject)} in every group",
        RuleKind.MostTagged => $"The limit of {rule.Limit} {Name(rule.Subject)} in every group",
        _ => PersonalPhrase(rule),
    };

    /// <summary>For a rule on a role, or on all roles together.</summary>
    public static string InRole(CourseRule rule) => AsRole(rule.Subject.Length > 0 ? rule.Subject : null);

    public static string DayOf(CourseRule dayAway) => Day(dayAway.Topics[0].Date!.Value);

    private static string InEachGroup(CourseRule rule) => rule.Topics[0].MaxGroups > 1 ? " in each group" : "";

    private static string PersonalSentence(CourseRule rule) => rule.Personal?.Kind switch
    {
        PersonalRuleKind.Pin => $"{Names(rule.Students)} is pinned to {TopicName(rule)}{AsRole(rule.Personal.Role)}.",
        PersonalRuleKind.Forbid => $"{Names(rule.Students)} must not get {TopicName(rule)}{AsRole(rule.Personal.Role)}.",
        PersonalRuleKind.Together => $"{Names(rule.Students)} must get the same topic.",
        PersonalRuleKind.Apart => $"{Names(rule.Students)} must get different topics.",
        _ => throw new UnreachableException(),
    };

    private static string PersonalPhrase(CourseRule rule) => rule.Personal?.Kind switch
    {
        PersonalRuleKind.Pin => $"Pinning {Names(rule.Students)} to {TopicName(rule)}{AsRole(rule.Personal.Role)}",
        PersonalRuleKind.Forbid => $"Keeping {Names(rule.Students)} from {TopicName(rule)}",
        PersonalRuleKind.Together => $"Keeping {Names(rule.Students)} together",
        PersonalRuleKind.Apart => $"Keeping {Names(rule.Students)} apart",
        _ => throw new UnreachableException(),
    };

    private static string TopicName(CourseRule rule)
    {
        if (rule.Topics.Count == 0)
        {
            return $"{Name(rule.Personal?.Topic ?? "")}, which is not on the menu";
        }

        return Name(rule.Topics[0]);
    }
}
