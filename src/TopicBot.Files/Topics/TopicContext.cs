using NodaTime;
using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Topics;

/// <summary>What the reading of topics depends on, besides their text.</summary>
/// <param name="Today">Gives a year to dates that have none.</param>
/// <param name="Earlier">The menu before an edit.</param>
internal sealed record TopicContext(LocalDate Today, Menu? Earlier);
