using TopicBot.Assigning.Courses;

namespace TopicBot.Storage.Records;

internal sealed record RuleRecord(string Kind, IReadOnlyList<string> Students, string? Topic, string? Role)
{
    public static IReadOnlyList<RuleRecord> From(IReadOnlyList<PersonalRule> rules) =>
        [.. rules.Select(rule => new RuleRecord(StoredNames.RuleKinds.NameOf(rule.Kind), rule.Students, rule.Topic, rule.Role))];

    public static IReadOnlyList<PersonalRule> ToRules(IEnumerable<RuleRecord> rules) => [.. rules.Select(rule => rule.ToRule())];

    private PersonalRule ToRule() => new(StoredNames.RuleKinds.ValueOf(Kind), Students, Topic) { Role = Role };
}
