using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Topics;

/// <summary>Writes a menu as a list under headings. What an outline cannot say, such as weights, is left out.</summary>
internal static class OutlineWriter
{
    public static string Write(Menu menu)
    {
        var requiredThemes = menu.Themes.Where(theme => theme.Required).Select(theme => theme.Name).ToHashSet();
        List<string> lines = [];
        string? currentTheme = null;
        foreach (var topic in menu.Topics)
        {
            if (topic.Theme != currentTheme)
            {
                currentTheme = topic.Theme;
                lines.AddRange("", Heading(currentTheme, requiredThemes));
            }

            var marks = RequiredMark(topic.Required) + SizeMarks.Write(topic);
            lines.Add($"- {Code(topic)}{topic.Title}{marks} {topic.Link}".TrimEnd());
        }

        return string.Join('\n', lines).TrimStart('\n');
    }

    private static string Heading(string? theme, HashSet<string> requiredThemes)
    {
        if (theme is null)
        {
            return "Theme:";
        }

        return $"{theme}{RequiredMark(requiredThemes.Contains(theme))}:";
    }

    private static string Code(Topic topic)
    {
        var followsFromTitle = topic.Code == topic.Title && TopicCodeGenerator.CanBeCode(topic.Title);
        return followsFromTitle ? "" : $"[{topic.Code}] ";
    }

    private static string RequiredMark(bool required) => required ? " (required)" : "";
}
