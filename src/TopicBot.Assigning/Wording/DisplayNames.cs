using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Wording;

/// <summary>Users' names for things, cut to fit a sentence or a button.</summary>
internal static class DisplayNames
{
    private const int LongestName = 80;
    private const int LongestShortName = 28;

    public static string Name(Topic topic)
    {
        if (topic.Title == topic.Code)
        {
            return Name(topic.Code);
        }

        return $"{Name(topic.Title)} ({Name(topic.Code)})";
    }

    public static string Name(string name) => English.Clip(name, LongestName);

    public static string Names(IEnumerable<Student> students) =>
        English.ShortList(students.Select(student => Name(student.Name)));

    /// <summary>For a button: the title if it fits, or else the code.</summary>
    public static string ShortName(Topic topic) => ShortName(topic.Title.Length <= LongestShortName ? topic.Title : topic.Code);

    public static string ShortName(string name) => English.Clip(name, LongestShortName);
}
