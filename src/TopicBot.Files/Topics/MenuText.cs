using System.Text;
using TopicBot.Assigning.Courses;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Writes a menu as text for a person to edit.</summary>
public static class MenuText
{
    /// <summary>
    /// An outline if that reads back as the same menu, and otherwise a table. Both show codes, so a title can change.
    /// </summary>
    public static string Write(Menu menu)
    {
        var outline = AsOutline(menu);
        return CourseReader.ReadTopics(SourceFile.Pasted(outline)) is ParseSuccess<Course> { Warnings: [] } read
            && AreEqual(read.Value.Menu, menu)
            ? outline
            : Encoding.UTF8.GetString(Csv.Write(TopicSheet.Of(menu))).TrimStart('\uFEFF').Replace("\r\n", "\n").TrimEnd('\n');
    }

    private static string AsOutline(Menu menu)
    {
        var required = menu.Themes.Where(theme => theme.Required).Select(theme => theme.Name).ToHashSet();
        List<string> lines = [];
        string? theme = null;
        foreach (var topic in menu.Topics)
        {
            if (topic.Theme != theme)
            {
                theme = topic.Theme;
                lines.AddRange("", theme is null ? "Theme:" : $"{theme}{Mark(required.Contains(theme))}:");
            }

            var code = topic.Code == topic.Title && MadeUpCodes.IsWord(topic.Title) ? "" : $"[{topic.Code}] ";
            lines.Add($"- {code}{topic.Title}{Mark(topic.Required)}{Seats(topic)} {topic.Link}".TrimEnd());
        }

        return string.Join('\n', lines).TrimStart('\n');
    }

    private static string Mark(bool required) => required ? " (required)" : "";

    private static string Seats(Topic topic) =>
        topic.Seats == 1 ? "" : topic.MinSeats == 1 ? $" ({topic.Seats} seats)" : $" ({topic.MinSeats}-{topic.Seats} seats)";

    private static bool AreEqual(Menu one, Menu other) =>
        one.Topics.SequenceEqual(other.Topics)
        && one.Themes.ToHashSet().SetEquals(other.Themes)
        && one.Supervisors.ToHashSet().SetEquals(other.Supervisors);
}
