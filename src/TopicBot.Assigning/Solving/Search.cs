using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning;

/// <summary>
/// Finds an assignment: draws the course as a small network, solves that, and draws it larger until it is enough.
/// </summary>
/// <param name="course">With its rankings on the menu, unless the aim is only <see cref="Aim.Possible"/>.</param>
internal sealed class Search(Course course, Aim aim, Budget budget)
{
    public Allocation? Keep { get; init; }

    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Changes the work but not the answer.</summary>
    public Reach Reach { get; init; } = Reach.Initial;

    /// <summary>Lets one method be held against another.</summary>
    public Func<Programme, Solution>? Method { get; init; }

    public Finding Run()
    {
        var problem = new Problem(course, Keep, aim);
        Assignment? fallback = null;
        for (var reach = Reach; ;)
        {
            var layout = new Layout(problem, reach);
            var solution = Method?.Invoke(layout.Programme) ?? layout.Programme.Solve(budget, Progress);
            if (solution.Flow is null)
            {
                return new(fallback, IsImpossible: solution.IsProven);
            }

            var assignment = Checked(layout.TopicByStudent(solution.Flow), solution);
            if (layout.Widen(solution.Flow) is not { } wider)
            {
                return new(assignment ?? throw new InvalidOperationException("The solver's assignment breaks a rule."), false);
            }

            fallback = assignment is null ? fallback : assignment with { IsProven = false, Gap = null };
            reach = wider;
        }
    }

    private Assignment? Checked(Dictionary<string, string> topics, Solution solution)
    {
        var placements = course.Students.Select(student =>
            new RankedPlace(new(student.Id, topics[student.Id]), student.Ranking.RankOf(topics[student.Id])));
        var assignment = new Assignment([.. placements], solution.IsProven, solution.Gap);
        return RuleChecker.Check(course, assignment.Allocation).Count == 0 ? assignment : null;
    }
}

/// <summary>What a search ends in. With neither an assignment nor a proof that none exists, it ran out of time.</summary>
internal sealed record Finding(Assignment? Assignment, bool IsImpossible);
