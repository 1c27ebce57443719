using System.Text;
using TopicBot.Assigning.Courses;
using TopicBot.Files.IO;
using TopicBot.Files.Sheets;
using TopicBot.Files.Topics;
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
        menu = menu.AsStated();
        var outline = OutlineWriter.Write(menu);

        // Every date is written with its year, so any day will do for today.
        var readBack = CourseReader.ReadTopics(SourceFile.Pasted(outline), today: new(2027, 1, 1));
        if (readBack is ParseSuccess<Course> { Warnings: [] } success && AreEqual(success.Value.Menu, menu))
        {
            return outline;
        }

        var csv = Encoding.UTF8.GetString(CsvSheetWriter.Write(TopicSheet.Of(menu)));
        return csv.TrimStart('\uFEFF').Replace("\r\n", "\n").TrimEnd('\n');
    }

    private static bool AreEqual(Menu one, Menu other) =>
        one.Topics.SequenceEqual(other.Topics)
        && one.Themes.ToHashSet().SetEquals(other.Themes)
        && one.Supervisors.ToHashSet().SetEquals(other.Supervisors);
}
