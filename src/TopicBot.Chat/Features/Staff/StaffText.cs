using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Features.Staff;

internal static class StaffText
{
    public const string Help = "Add or remove co-instructors";
    public const string AddHelp = "Make this person an instructor here";
    public const string RemoveHelp = "Take that back";
    public const string Caption = "Co-instructors";
    public const string AddStaff = "Add co-instructors";
    public const string Who = "Who?";
    public const string Remove = "Remove a co-instructor";

    public static RichText Explanation =>
        $"Whoever manages this channel is an instructor. Co-instructors can do all that they can, and see every ranking.";

    public static RichText None => $"There are no co-instructors.";

    public static RichText NotYourself => $"You cannot remove yourself. Ask another instructor.";

    public static RichText TooMany(int most) => $"A channel takes {most} co-instructors. Remove some first.";
}
