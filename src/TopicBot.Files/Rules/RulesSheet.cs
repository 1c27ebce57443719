using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Wording;
using TopicBot.Files.Sheets;

namespace TopicBot.Files.Rules;

/// <summary>The quotas and the rules about people as a table.</summary>
internal static class RulesSheet
{
    public const string Name = "Rules";

    public static OutputSheet Of(IReadOnlyList<PersonalRule> rules, IReadOnlyList<Quota> quotas)
    {
        var mostStudents = rules.Select(rule => rule.Students.Count).DefaultIfEmpty(1).Max();
        var studentHeaders = Enumerable.Range(1, mostStudents).Select(place => $"student {place}");
        var hasRoles = rules.Any(rule => rule.Role is not null);
        T[] IfRoles<T>(T cell) => hasRoles ? [cell] : [];
        string?[] IfQuotas(string? tag, string? count) => quotas.Count > 0 ? [tag, count] : [];
        object?[] RowOf(PersonalRule rule) =>
        [
            rule.Kind.ToString().ToLowerInvariant(), rule.Topic, .. IfRoles(rule.Role), .. IfQuotas(null, null), .. rule.Students,
        ];

        object?[] RowOfQuota(Quota quota) => [TagText.Bound(quota.Kind), null, .. IfRoles<string?>(null), quota.Tag, quota.Count];

        string[] header = ["rule", "topic", .. IfRoles("role"), .. IfQuotas("tag", "count").OfType<string>(), .. studentHeaders];
        return new(Name, header, [.. rules.Select(RowOf), .. quotas.Select(RowOfQuota)]);
    }
}
