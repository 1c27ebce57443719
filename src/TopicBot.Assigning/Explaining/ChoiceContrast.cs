using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Budgets;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Explaining;

/// <summary>
/// Sets giving a student one topic against giving them any lower choice, in some variant of their course. Whatever turns that
/// contrast around was the cause.
/// </summary>
/// <param name="wanted">On a topic that the student ranked.</param>
internal sealed class ChoiceContrast(Student student, WantedPlace wanted, Allocation? keep, SearchBudget budget)
{
    /// <summary>The best that the class can do if the student gets the topic; null if it cannot, or time ran out.</summary>
    public AssignmentScore? WithTopic(Course variant) => BestScore(variant with { Rules = [.. variant.Rules, wanted.AsPin()] });

    /// <summary>The best that the class can do if the student gets nothing as good, beyond what they have.</summary>
    public AssignmentScore? WithLowerChoice(Course variant)
    {
        var asGood = student.Ranking.Tiers.Take(student.Ranking.RankOf(wanted.Topic)!.Value).SelectMany(tier => tier);
        var role = variant.Policy.Roles.NameOf(wanted.Role);
        var forbids = asGood.Except(wanted.HeldInRole)
            .Select(topic => new PersonalRule(PersonalRuleKind.Forbid, [student.Id], topic) { Role = role });
        return BestScore(variant with { Rules = [.. variant.Rules, .. forbids] });
    }

    private AssignmentScore? BestScore(Course variant)
    {
        if (budget.IsSpent)
        {
            return null;
        }

        var search = new AssignmentSearch(variant, SearchDepth.BestScore, budget) { Keep = keep };
        return search.Run().Assignment is { IsProven: true } best ? new(variant, best, keep) : null;
    }
}
