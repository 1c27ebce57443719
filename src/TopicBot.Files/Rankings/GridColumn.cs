using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Rankings;

/// <summary>A column that is headed by a topic.</summary>
/// <param name="Question">What the header says before the topic. It may be blank.</param>
internal sealed record GridColumn(int Column, string Question, Topic Topic);
