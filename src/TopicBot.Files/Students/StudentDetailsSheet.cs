using System.Globalization;
using TopicBot.Assigning.Courses;
using TopicBot.Files.Sheets;
using TopicBot.Files.Tables;

namespace TopicBot.Files.Students;

/// <summary>What is known of students besides their rankings, as the table that <c>--students</c> takes.</summary>
internal static class StudentDetailsSheet
{
    public const string Name = "Students";

    /// <returns>Null if there is nothing to say of anyone.</returns>
    public static OutputSheet? Of(Course course)
    {
        var teams = course.Teams()
            .SelectMany((members, index) => members.Select(member => (member.Id, $"Team {index + 1}")))
            .ToDictionary();
        (string Header, Func<Student, string?> Cell)[] details =
        [
            ("team", student => teams.GetValueOrDefault(student.Id)),
            ("away", student => student.Away.Count == 0 ? null : string.Join("; ", student.Away.Select(day => $"{day:O}"))),
            ("tags", student => TagCells.Write(student.Tags)),
            ("priority", student => student.Priority == 0 ? null : student.Priority.ToString(CultureInfo.InvariantCulture)),
            ("waiting position", student => student.WaitingPosition?.ToString(CultureInfo.InvariantCulture)),
            ("has left", student => student.HasLeft ? "yes" : null),
        ];

        var used = Array.FindAll(details, detail => course.Students.Any(student => detail.Cell(student) is not null));
        var rows = course.Students.Where(student => used.Any(detail => detail.Cell(student) is not null))
            .Select(object?[] (student) => [student.Name, student.Id, .. used.Select(detail => detail.Cell(student))]);
        return used.Length == 0 ? null : new(Name, ["student", "id", .. used.Select(detail => detail.Header)], [.. rows]);
    }
}
