using TopicBot.Assigning.Courses;

namespace TopicBot.Storage.Records;

internal sealed record RuleRecord(string Kind, IReadOnlyList<string> Students, string? Topic)
{
    public static IReadOnlyList<RuleRecord> From(IReadOnlyList<PersonalRule> rules) =>
        [.. rules.Select(rule => new RuleRecord(StoredNames.RuleKinds.NameOf(rule.Kind), rule.Students, rule.Topic))];

    public static IReadOnlyList<PersonalRule> ToRules(IEnumerable<RuleRecord> rules) =>
        [.. rules.Select(rule => new PersonalRule(StoredNames.RuleKinds.ValueOf(rule.Kind), rule.Students, rule.Topic))];
}
