using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Panels.TopicLists;

internal static class TopicListText
{
    public const string OtherTopics = "Other topics";

    public static string MoreTopics(string section) => $"More topics (now: {section})";

    public static string Range(string first, string last) => $"{first} to {last}";

    public static string ThemePart(string? theme, int part)
    {
        var name = theme ?? OtherTopics;
        return part > 1 ? $"{name}, part {part}" : name;
    }

    public static string Size(Menu menu)
    {
        var topics = Count(menu.Topics.Count, "topic");
        if (menu.Topics.Select(topic => topic.Date).OfType<DateOnly>().Distinct().Count() is > 0 and var days)
        {
            topics += $" on {Count(days, "day")}";
        }

        return menu.Themes.Count > 0 ? $"{topics} in {Count(menu.Themes.Count, "theme")}" : topics;
    }

    /// <summary>Null for the usual single seat, and for the course's own group size.</summary>
    public static string? Seats(Topic topic) => topic switch
    {
        { Seats: 1 } or { SizeSource: SizeSource.Course } => null,
        { MinSeats: > 1 } when topic.MinSeats < topic.Seats => $"{topic.MinSeats} to {topic.Seats} students",
        { MinSeats: > 1 } => $"{topic.Seats} students",
        { SizeSource: SizeSource.Ambiguous } => $"up to {topic.Seats} students",
        _ => $"{topic.Seats} seats",
    };

    public static string? Groups(Topic topic) =>
        topic is { StatesMaxGroups: true, MaxGroups: > 1 } ? $"up to {topic.MaxGroups} groups" : null;

    public static string? OnlyFor(Topic topic) => topic.OnlyFor.Count > 0 ? $"only for {TagText.AnyOf(topic.OnlyFor)}" : null;
}
