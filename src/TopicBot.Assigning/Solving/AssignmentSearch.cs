using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving;

/// <summary>
/// Finds an assignment: draws the course as a small network, solves that, and draws it larger until it is enough.
/// </summary>
/// <param name="course">With its rankings on the menu, unless the depth is only <see cref="SearchDepth.AnyAssignment"/>.</param>
internal sealed class AssignmentSearch(Course course, SearchDepth depth, TimeBudget budget)
{
    public Allocation? Keep { get; init; }

    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Changes the work but not the answer.</summary>
    public NetworkLimits InitialLimits { get; init; } = NetworkLimits.Initial;

    /// <summary>Stands in for <see cref="FlowProblem.Solve"/>, so that a test can hold one method against another.</summary>
    public Func<FlowProblem, FlowSolution>? Method { get; init; }

    public SearchResult Run()
    {
        var indexed = new IndexedCourse(course, Keep, depth);
        var limits = InitialLimits;
        Assignment? fallback = null;
        while (true)
        {
            var network = new CourseNetwork(indexed, limits);
            var solution = Method?.Invoke(network.Problem) ?? network.Problem.Solve(budget, Progress);
            if (solution.Flow is null)
            {
                return new(fallback, IsImpossible: solution.IsProven);
            }

            var assignment = new Assignment(RankedPlaces(network.TopicByStudent(solution.Flow)), solution.IsProven, solution.Gap);
            var keepsRules = RuleChecker.Check(course, assignment.Allocation).Count == 0;
            var widerLimits = network.WiderLimitsFor(solution.Flow);
            if (widerLimits is null)
            {
                if (!keepsRules)
                {
                    throw new InvalidOperationException("The solver's assignment breaks a rule.");
                }

                return new(assignment, IsImpossible: false);
            }

            if (keepsRules)
            {
                fallback = assignment with { IsProven = false, Gap = null };
            }

            limits = widerLimits;
        }
    }

    private List<RankedPlace> RankedPlaces(Dictionary<string, string> topicByStudent)
    {
        List<RankedPlace> places = new(course.Students.Count);
        foreach (var student in course.Students)
        {
            var topic = topicByStudent[student.Id];
            places.Add(new(new Place(student.Id, topic), student.Ranking.RankOf(topic)));
        }

        return places;
    }
}
