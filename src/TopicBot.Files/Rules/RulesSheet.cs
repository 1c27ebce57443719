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
        var hasRoles = rules.Any(rule => rule.Role is not null);
        T[] IfRoles<T>(T cell) => hasRoles ? [cell] : [];
        object?[] RowOf(PersonalRule rule) =>
            [rule.Kind.ToString().ToLowerInvariant(), rule.Topic, .. IfRoles(rule.Role), .. rule.Students];

        return new(Name, ["rule", "topic", .. IfRoles("role"), .. studentHeaders], [.. rules.Select(RowOf)]);
    }
}
