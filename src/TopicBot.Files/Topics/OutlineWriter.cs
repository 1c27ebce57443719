using NodaTime.Extensions;
using TopicBot.Assigning.Courses;
using TopicBot.Calendar.Dates;

namespace TopicBot.Files.Topics;

/// <summary>Writes a menu as a list under headings. What an outline cannot say, such as weights, is left out.</summary>
internal static class OutlineWriter
{
    public static string Write(Menu menu)
    {
        var requiredThemes = menu.Themes.Where(theme => theme.Required).Select(theme => theme.Name).ToHashSet();
        List<string> lines = [];
        (string? Theme, DateOnly? Date) current = default;
        foreach (var topic in menu.Topics)
        {
            if ((topic.Theme, topic.Date) != current)
            {
                current = (topic.Theme, topic.Date);
                lines.AddRange("", Heading(topic, requiredThemes));
            }

            var marks = RequiredMark(topic.Required) + SizeMarks.Write(topic) + OnlyForMarks.Write(topic);
            lines.Add($"- {Code(topic)}{topic.Title}{marks} {topic.Link}".TrimEnd());
        }

        return string.Join('\n', lines).TrimStart('\n');
    }

    private static string Heading(Topic first, HashSet<string> requiredThemes)
    {
        var date = first.Date is { } day ? $"{DateText.Write(day.ToLocalDate())}:" : null;
        if (first.Theme is not { } theme)
        {
            return date ?? "Theme:";
        }

        return $"{date} {theme}{RequiredMark(requiredThemes.Contains(theme))}:".TrimStart();
    }

    private static string Code(Topic topic)
    {
        var followsFromTitle = topic.Code == topic.Title && TopicCodeGenerator.CanBeCode(topic.Title);
        return followsFromTitle ? "" : $"[{topic.Code}] ";
    }

    private static string RequiredMark(bool required) => required ? " (required)" : "";
}
