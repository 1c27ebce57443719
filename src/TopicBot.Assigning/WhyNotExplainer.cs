using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;

namespace TopicBot.Assigning;

/// <summary>Tells a student why a better choice was not theirs, by solving again with that choice forced.</summary>
public static class WhyNotExplainer
{
    private const int MostReasons = 10;

    /// <summary>A reason for each topic that the student ranked above their own, best first, up to ten.</summary>
    /// <param name="options">Those that the assignment was solved with. The time limit is for all reasons together.</param>
    public static IReadOnlyList<WhyNotReason> Explain(
        Course course, Assignment assignment, string studentId, SolveOptions? options = null,
        CancellationToken cancellation = default)
    {
        options ??= new();
        var budget = options.StartBudget(cancellation);
        course = course.WithRankingsOnMenu();
        var student = course.Students.FirstOrDefault(student => student.Id == studentId);
        var place = assignment.Allocation.PlacesOf(studentId).FirstOrDefault();
        if (student is null || place is null)
        {
            return [];
        }

        var ownRank = student.Ranking.RankOf(place.Topic);
        var counterfactual = new CounterfactualSolve(course, assignment, student, ownRank, options.Keep, budget);
        List<WhyNotReason> reasons = [];
        foreach (var (position, topic) in student.Ranking.Codes.Take(MostReasons).Index())
        {
            var rank = student.Ranking.RankAt(position);
            if (rank == ownRank)
            {
                break;
            }

            var cause = counterfactual.WhyNot(topic);
            reasons.Add(new(topic, rank, cause.Kind, ExplanationText.Describe(cause, course)));
        }

        return reasons;
    }
}
