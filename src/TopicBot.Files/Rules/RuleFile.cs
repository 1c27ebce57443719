using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Rules;

/// <summary>What a table of rules holds.</summary>
public sealed record RuleFile(IReadOnlyList<PersonalRule> Personal, IReadOnlyList<Quota> Quotas)
{
    public Course AddTo(Course course) =>
        course with { Rules = [.. course.Rules, .. Personal], Policy = course.Policy.WithQuotas(Quotas) };
}
