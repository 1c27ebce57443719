using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Rules;

internal static class PersonalRuleText
{
    public const string Help = "Pin or forbid a topic, keep students together or apart, or set a quota";
    public const string KindHelp = "The kind of rule";
    public const string StudentHelp = "Whom it is about";
    public const string TopicHelp = "The topic to pin or forbid";
    public const string OtherHelp = "The student to keep them together with or apart from";

    public const string RoleHelp = "The role that a pin or a forbid is for. Without one, a pin is for the first";
    public const string TagHelp = "For at-least and at-most: the tag that every group counts";
    public const string CountHelp = "For at-least and at-most: how many. By default 1";
    public const string AddQuota = "Add a quota";
    public const string EveryGroupHas = "Every group has";
    public const string CountLabel = "So many students";
    public const string TagLabel = "With the tag";
    public const string TagExample = "backend";
    public const string SayBound = "Say whether every group has at least or at most so many.";
    public const string SayTag = "Say which tag the quota is about.";
    public const string RoleLabel = "Role";
    public const string Caption = "Rules";
    public const string Add = "Add a rule";
    public const string Remove = "Remove a rule";
    public const string KindLabel = "Kind of rule";
    public const string StudentsLabel = "Students";
    public const string TopicLabel = "Topic";
    public const string TopicHint = "Its title or code. Only for a pin or a forbid";
    public const string SayKind =
        "Say which kind of rule it is: pin, forbid, together or apart; or for a quota, at-least or at-most.";
    public const string SayTopic = "Say which topic the rule is about.";

    public static RichText Explanation => $"Only instructors see these, and they hold in every solve.";

    public static RichText None => $"There are none.";

    public static RichText Saved => $"{Bold("The rule is saved.")}";

    public static RichText Heading(Round round) => $"Rules about students in {round.Title}";

    public static string RoleHint(IEnumerable<string> roles) =>
        $"{TextClipper.Line(English.List(roles, "or"), 50)}. Without one, a pin is for the first";

    public static string SayStudents(TooFewStudentsNamed refusal) =>
        refusal.Needed > 1 ? "That rule needs at least two students." : "Say which student the rule is about.";

    public static string Label(PersonalRuleKind kind) => kind switch
    {
        PersonalRuleKind.Pin => "Pin: they get this topic",
        PersonalRuleKind.Forbid => "Forbid: they do not get this topic",
        PersonalRuleKind.Together => "Together: the same topic",
        _ => "Apart: different topics",
    };
}
