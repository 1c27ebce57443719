using TopicBot.Assigning.Courses;
using TopicBot.Files.Sheets;

namespace TopicBot.Files.Students;

/// <summary>Who is in which team, as the table that <c>--students</c> takes.</summary>
internal static class TeamsSheet
{
    public const string Name = "Students";

    public static OutputSheet Of(Course course)
    {
        var rows = course.Teams().SelectMany((members, index) =>
            members.Select(member => new object?[] { member.Name, member.Id, $"Team {index + 1}" }));
        return new(Name, ["student", "id", "team"], [.. rows]);
    }
}
