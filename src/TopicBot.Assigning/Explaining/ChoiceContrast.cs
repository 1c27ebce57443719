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
/// <param name="topic">One that the student ranked.</param>
internal sealed class ChoiceContrast(Student student, string topic, Allocation? keep, SearchBudget budget)
{
    /// <summary>The best that the class can do if the student gets the topic; null if it cannot, or time ran out.</summary>
    public AssignmentScore? WithTopic(Course variant) =>
        BestScore(variant with { Rules = [.. variant.Rules, new(PersonalRuleKind.Pin, [student.Id], topic)] });

    /// <summary>The best that the class can do if the student gets something that they like less.</summary>
    public AssignmentScore? WithLowerChoice(Course variant)
    {
        var asGood = student.Ranking.Tiers.Take(student.Ranking.RankOf(topic)!.Value).SelectMany(tier => tier);
        var barred = student with { Vetoes = [.. student.Vetoes, .. asGood] };
        return BestScore(variant with { Students = [.. variant.Students.Select(each => each.Id == student.Id ? barred : each)] });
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
