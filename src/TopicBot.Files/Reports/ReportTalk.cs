using NodaTime;
using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Reports;

/// <summary>A topic that runs, with the places on it.</summary>
internal sealed record ReportTalk(Topic Topic, IReadOnlyList<ReportPlace> Places, LocalDate? Date)
{
    /// <summary>Each once, however many places they have on the topic.</summary>
    public IReadOnlyList<Student> Students { get; } =
        [.. Places.Select(place => place.Student).DistinctBy(student => student.Id)];

    public string StudentNames => string.Join(", ", Students.Select(student => student.Name));
}
