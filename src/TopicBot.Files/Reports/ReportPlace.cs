using NodaTime;
using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Reports;

/// <summary>A place, with its student and its topic in full.</summary>
internal sealed record ReportPlace(Student Student, Topic Topic, int Group, int? Rank, LocalDate? Date)
{
    /// <summary>Its name, also for the first role. Null in a course without roles.</summary>
    public string? Role { get; init; }

    public bool IsFirstRole { get; init; }
}
