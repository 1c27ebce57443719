using TopicBot.Assigning.Courses;
using TopicBot.Files.Sheets;

namespace TopicBot.Files.Rules;

/// <summary>The rules about people as a table.</summary>
internal static class RulesSheet
{
    public const string Name = "Rules";

    public static OutputSheet Of(IReadOnlyList<PersonalRule> rules)
    {
        var mostStudents = rules.Select(rule => rule.Students.Count).DefaultIfEmpty(1).Max();
        var studentHeaders = Enumerable.Range(1, mostStudents).Select(place => $"student {place}");
        return new(Name, ["rule", "topic", .. studentHeaders], [.. rules.Select(RowOf)]);
    }

    private static object?[] RowOf(PersonalRule rule) => [rule.Kind.ToString().ToLowerInvariant(), rule.Topic, .. rule.Students];
}
