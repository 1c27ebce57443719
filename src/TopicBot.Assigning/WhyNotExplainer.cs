using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;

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
        var budget = new Budget(options.TimeLimit, cancellation);
        course = course.WithRankingsOnMenu();
        var student = course.Students.FirstOrDefault(student => student.Id == studentId);
        var placement = assignment.Places.FirstOrDefault(placement => placement.Place.Student == studentId);
        if (student is null || placement is null)
        {
            return [];
        }

        var own = student.Ranking.RankOf(placement.Place.Topic);
        var inquiry = new Inquiry(course, assignment, student, own, options.Keep);
        var better = student.Ranking.Tiers.Take(own - 1 ?? int.MaxValue).SelectMany(tier => tier).Take(MostReasons);
        return [.. better.Select(topic => inquiry.Into(topic, budget))];
    }
}
