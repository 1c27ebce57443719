using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Scheduling;

internal static class SchedulingText
{
    public const string Help = "Give each topic a date in the semester";
    public const string Change = "Change";
    public const string Remove = "Remove";

    public const string FormTitle = "Schedule";
    public const string DatesLabel = "First class";
    public const string DatesHint = "And the last, if you like";
    public const string DatesExample = "12 Jan to 30 Apr";
    public const string MeetsLabel = "Weekdays and time";
    public const string MeetsExample = "Tue, Thu 14:00-15:30";
    public const string PerClassLabel = "Presentations a class";
    public const string HolidaysLabel = "Holidays";
    public const string HolidaysHint = "Days with no presentations";
    public const string HolidaysExample = "16 Feb, 15-19 Mar";
    public const string FixedLabel = "Fixed dates";
    public const string FixedHint = "A topic and its date on each line";
    public const string FixedExample = "Working memory: 9 Feb";

    public static RichText Removed => $"The schedule is removed.";

    public static RichText DatesComeLater => $"Topics get their dates when you announce, in the menu's order.";

    public static RichText Heading(Round round) => $"Schedule of {round.Title}";

    public static RichText ZoneAndReminders(Round round) =>
        $"Times are in {round.Settings.TimeZone}. Each presenter is reminded a week and a day before.";

    public static RichText Saved(IEnumerable<string> warnings) =>
        RichText.Join(" ", [$"{Bold("The schedule is saved.")}", .. warnings.Select(Sentence)]);
}
