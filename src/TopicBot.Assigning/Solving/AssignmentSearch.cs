using TopicBot.Assigning.Checking;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Budgets;
using TopicBot.Assigning.Solving.Counting;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;

namespace TopicBot.Assigning.Solving;

/// <summary>
/// Finds an assignment: draws the course as a small network, solves that, and draws it larger until it is enough.
/// </summary>
/// <param name="course">With its rankings on the menu, unless the depth is only <see cref="SearchDepth.AnyAssignment"/>.</param>
internal sealed class AssignmentSearch(Course course, SearchDepth depth, SearchBudget budget)
{
    public Allocation? Keep { get; init; }

    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>For all that comes after the ranks are proven. Without one, that shares the budget for the ranks.</summary>
    public SearchBudget? TieBudget { get; init; }

    /// <summary>Changes the work but not the answer.</summary>
    public NetworkLimits InitialLimits { get; init; } = NetworkLimits.Initial;

    /// <inheritdoc cref="FlowProblemSolver.Method"/>
    public SolveMethod Method { get; init; }

    public SearchResult Run()
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        var indexed = new IndexedCourse(course, Keep, depth);
        if (IsRuledOutByCounting(indexed))
        {
            return new(null, IsImpossible: true);
        }

        return SolveWithinGrowingLimits(indexed);
    }

    private bool IsRuledOutByCounting(IndexedCourse indexed)
    {
        if (indexed.HasSeveralPlaces && indexed.Students.Any(student => !PlaceCounter.HasEnoughTopics(indexed, student)))
        {
            return true;
        }

        var teamSizes = indexed.Students.Select(student => student.Team?.Size ?? 1);
        var hasFixedSizes = indexed.Teams.Count > 0 || indexed.Topics.Any(topic => topic.MinSeats > 1);
        if (hasFixedSizes && !new SeatCounter(course, teamSizes).SizesAddUp())
        {
            return true;
        }

        // Where most are alone, there is always someone to fill a group up with.
        var areMostInTeams = 2 * teamSizes.Count(size => size > 1) > course.Students.Count;
        return areMostInTeams && new TeamPacker(indexed).TeamsFit() is false;
    }

    private SearchResult SolveWithinGrowingLimits(IndexedCourse indexed)
    {
        var limits = InitialLimits;
        Assignment? fallback = null;
        while (true)
        {
            var network = Draw(indexed, limits);
            var hasProvenRanks = fallback is { IsProven: true };
            var solution = Solve(network.Problem, hasProvenRanks);
            if (solution.Flow is not { } flow)
            {
                return new(fallback, IsImpossible: solution.IsProven);
            }

            var assignment = AssignmentIfValid(network, flow);
            var widerLimits = network.WiderLimitsFor(flow);
            if (assignment is not null && (solution.IsProven || !hasProvenRanks))
            {
                var withProof = assignment with { IsProven = solution.IsProven, Gap = solution.Gap };
                fallback = network.HasTrueRanks(flow) ? withProof : assignment;
            }

            if (widerLimits is not null)
            {
                limits = widerLimits;
                continue;
            }

            if (assignment is null)
            {
                throw new InvalidOperationException("The solver's assignment breaks a rule.");
            }

            return new(fallback, IsImpossible: false) { AreTiesProven = solution.AreTiesProven };
        }
    }

    private static ICourseNetwork Draw(IndexedCourse indexed, NetworkLimits limits) =>
        indexed.HasSeveralPlaces ? new SeveralPlacesNetwork(indexed, limits) : new SinglePlaceNetwork(indexed, limits);

    private FlowSolution Solve(FlowProblem problem, bool hasProvenRanks)
    {
        var tieBudget = TieBudget ?? budget;
        if (hasProvenRanks)
        {
            Progress?.Report(new(HasAssignment: true, Gap: 0));
            return new FlowProblemSolver(problem, tieBudget, tieBudget) { Method = Method }.Solve();
        }

        return new FlowProblemSolver(problem, budget, tieBudget) { Method = Method, Progress = Progress }.Solve();
    }

    /// <returns>Null if it breaks a rule, which a network that is drawn too small can let it do.</returns>
    private Assignment? AssignmentIfValid(ICourseNetwork network, int[] flow)
    {
        if (!network.Problem.IsKeptBy(flow))
        {
            return null;
        }

        var placesByStudent = network.PlacesIn(flow).ToLookup(place => place.Student);
        var inOrder = new PlaceOrder(course.Menu, course.Policy.Roles);
        List<RankedPlace> places = new(course.Students.Count);
        foreach (var student in course.Students)
        {
            foreach (var place in placesByStudent[student.Id].Order(inOrder))
            {
                places.Add(new(place, student.Ranking.RankOf(place.Topic)));
            }
        }

        var assignment = new Assignment(places, IsProven: false);
        return RuleChecker.Check(course, assignment.Allocation).Count == 0 ? assignment : null;
    }
}
