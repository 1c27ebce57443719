using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;

namespace TopicBot.Files.Reports;

/// <summary>A group that runs, with the places in it.</summary>
internal sealed record ReportTalk(Topic Topic, int Group, IReadOnlyList<ReportPlace> Places, LocalDate? Date)
{
    /// <summary>Each once, however many places they have on the topic.</summary>
    public IReadOnlyList<Student> Students { get; } =
        [.. Places.Select(place => place.Student).DistinctBy(student => student.Id)];

    public string Title => Topic.Title + GroupNames.Suffix(Topic, Group);

    public string StudentNames => string.Join(", ", Students.Select(student => student.Name));
}
