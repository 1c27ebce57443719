using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Scheduling;

internal static class SchedulingText
{
    public const string Help = "Give each topic a date in the semester";
    public const string Change = "Change";
    public const string Remove = "Remove";

    public const string ConfirmRemove = "Remove the schedule";
    public const string Save = "Save the schedule";
    public const string CloseGaps = "Close the gaps";
    public const string WhoMoves = "Who moves";
    public const string NoDate = "No date, for want of a free class";
    public const string NoDateInTopics = "No date yet";
    public const string AddTimes = "Add class times";
    public const string NotGiven = "A talk did not take place";
    public const string ConfirmPostpone = "Give it a new date";
    public const string PastClassesSkipped = "Classes that have gone by get no talks.";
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

    public static RichText FromTopics => $"A date in the topics is taken as it is. To move such a talk, edit the topics.";

    public static RichText Cancelled => $"The schedule is as it was.";

    public static RichText AskToRemove(Round round)
    {
        var own = round.Menu.Topics.Any(topic => topic.Date is not null) ? " Dates that the topics state are kept." : "";
        return $"Remove the schedule? Everyone who has yet to present loses their date, and is told.{own}";
    }

    public static RichText ChangedSincePreview => $"{Bold("Not saved yet:")} something changed since your preview.";

    public static RichText PreviewHeading(Round round) => $"Change the schedule of {round.Title}?";

    public static RichText TalksMove(int talks) =>
        $"{Count(talks, "talk", "moves", "move")}. Every other date stays, and those who are affected will be told.";

    public static RichText Move(Round before, Round after, GroupKey group, IEnumerable<Participant> holders) =>
        $"{Few(holders.Select(before.LabelOf))}, {Bold(before.TitleOf(group))}: {DayOf(before, group)} → {DayOf(after, group)}";

    public static RichText AskToPostpone(Round round, GroupKey group)
    {
        var then = round.Plan is null ? "you can give it a new date in the topics" : "it gets the next free date";
        return $"Was {Bold(round.TitleOf(group))} not presented on {DayOf(round, group)}? Then {then}.";
    }

    public static RichText Postponed(Round round, GroupKey group)
    {
        var news = round.DateOf(group) is null
            ? "has no date now. Edit the topics to give it one"
            : $"is now on {DayOf(round, group)}";
        return $"{Bold(round.TitleOf(group))} {news}.";
    }

    public static RichText Heading(Round round) => $"Schedule of {round.Title}";

    public static RichText ZoneAndReminders(Round round) =>
        $"Times are in {round.Settings.TimeZone}. Each student is reminded a week and a day before each of their talks.";

    public static RichText Saved(IEnumerable<string> warnings) =>
        RichText.Join(" ", [$"{Bold("The schedule is saved.")}", .. warnings.Select(Sentence)]);

    private static string DayOf(Round round, GroupKey group) =>
        round.DateOf(group) is { } date ? DateText.Write(date) : "no date";
}
