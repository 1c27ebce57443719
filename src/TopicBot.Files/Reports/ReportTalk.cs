using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;

namespace TopicBot.Files.Reports;

/// <summary>A group that runs, with the places in it.</summary>
/// <param name="Places">Role by role.</param>
internal sealed record ReportTalk(Topic Topic, int Group, IReadOnlyList<ReportPlace> Places, LocalDate? Date)
{
    /// <summary>Those in the first role.</summary>
    public IReadOnlyList<Student> Students { get; } =
        [.. Places.Where(place => place.IsFirstRole).Select(place => place.Student)];

    /// <summary>The names of those in each further role that it has.</summary>
    public IEnumerable<IGrouping<string, string>> OtherRoles =>
        Places.Where(place => !place.IsFirstRole).GroupBy(place => place.Role!, place => place.Student.Name);

    public string Title => Topic.Title + GroupNames.Suffix(Topic, Group);

    public string StudentNames => string.Join(", ", Students.Select(student => student.Name));
}
