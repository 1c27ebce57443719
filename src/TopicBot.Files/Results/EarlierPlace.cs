using NodaTime;
using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Results;

/// <summary>One row of an earlier result, as it was written then.</summary>
/// <param name="Role">Empty for none.</param>
internal sealed record EarlierPlace(string Id, string Name, Topic Topic, int Group, string Role, LocalDate? Date);
