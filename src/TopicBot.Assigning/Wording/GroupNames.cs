using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Wording;

public static class GroupNames
{
    /// <summary>To follow a topic's name: ", group 2". Empty where the topic has no other group to tell it from.</summary>
    public static string Suffix(Topic? topic, int number) => number > 1 || topic?.MaxGroups > 1 ? $", group {number}" : "";
}
