using NodaTime;
using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Reports;

/// <summary>A place, with its student and its topic in full.</summary>
internal sealed record ReportPlace(Student Student, Topic Topic, int Group, int? Rank, LocalDate? Date);
