using System.Text;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Files.IO;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Support;

/// <summary>Readings of text written in place, and what they gave as one line.</summary>
internal static class Read
{
    public static LocalDate Today { get; } = new(2026, 12, 20);

    public static Menu Menu { get; } = Topics("code,title\nA1,Caching\nA2,Paging\nB1,Locks and latches\nB2,\"Queues, lock-free\"")
        .IsUnderstood().Value.Menu;

    public static SourceFile File(string text, string name = "f.csv") => new(name, Encoding.UTF8.GetBytes(text));

    public static ParseOutcome<Course> Topics(string text) => Topics(File(text, "f.txt"));

    public static ParseOutcome<Course> Topics(SourceFile file) => CourseReader.ReadTopics(file, Today);

    public static ParseOutcome<IReadOnlyList<Student>> Students(string text) => CourseReader.ReadStudents(File(text), Menu);

    /// <summary>Such as "Memory*/Caching* | Paging", where a star marks what is required.</summary>
    public static string Summary(this ParseSuccess<Course> read)
    {
        var themes = read.Value.Menu.Themes.ToDictionary(theme => theme.Name, theme =>
            theme.Name + (theme.Required ? "*/" : "/"));
        return string.Join(" | ", read.Value.Menu.Topics.Select(topic =>
            themes.GetValueOrDefault(topic.Theme ?? "") + topic.Title + (topic.Required ? "*" : "")));
    }

    public static string Summary(this ParseSuccess<IReadOnlyList<Student>> read) =>
        string.Join(" | ", read.Value.Select(student => $"{student.Name}: {student.Ranking}".TrimEnd()));
}
