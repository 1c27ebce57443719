using TopicBot.Assigning.Courses;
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
        return menu.Themes.Count > 0 ? $"{topics} in {Count(menu.Themes.Count, "theme")}" : topics;
    }

    /// <summary>Null for the usual single seat.</summary>
    public static string? Seats(Topic topic)
    {
        if (topic.Seats == 1)
        {
            return null;
        }

        var isRange = topic.MinSeats > 1 && topic.MinSeats < topic.Seats;
        return isRange ? $"{topic.MinSeats} to {topic.Seats} students" : $"{topic.Seats} seats";
    }
}
