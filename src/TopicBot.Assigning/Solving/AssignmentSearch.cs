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
        if (course.HasWaitingList() && depth >= SearchDepth.BestScore)
        {
            return AdmitAndSolve();
        }

        var indexed = new IndexedCourse(course, course.HasWaitingList() ? OnePlaceEach(Keep) : Keep, depth);
        if (IsRuledOutByCounting(indexed))
        {
            return new(null, IsImpossible: true);
        }

        return SolveWithinGrowingLimits(indexed);
    }

    private static Allocation? OnePlaceEach(Allocation? keep) =>
        keep is null ? null : new(keep.DistinctBy(place => place.Student));

    /// <summary>Who waits is settled with no regard to ranks, so that it cannot depend on whose list is convenient.</summary>
    private SearchResult AdmitAndSolve()
    {
        var admission = RunFor(course, SearchDepth.Admission);
        if (admission.Assignment is not { } admitted)
        {
            return admission;
        }

        var ofOthers = RunFor(course.WithoutWaiting(admitted.Waiting), depth);
        var assignment = ofOthers.Assignment ?? admitted with { IsProven = false };
        if (!admitted.IsProven)
        {
            assignment = assignment with { IsProven = false, Gap = null };
        }

        return new(assignment with { Waiting = admitted.Waiting }, IsImpossible: false)
        {
            AreTiesProven = admission.AreTiesProven && ofOthers.AreTiesProven,
        };
    }

    private SearchResult RunFor(Course variant, SearchDepth ownDepth) => new AssignmentSearch(variant, ownDepth, budget)
    {
        Keep = Keep,
        Progress = ownDepth == depth ? Progress : null,
        TieBudget = TieBudget,
        InitialLimits = InitialLimits,
        Method = Method,
    }.Run();

    private bool IsRuledOutByCounting(IndexedCourse indexed)
    {
        if (course.Policy.Quotas.Any(quota => QuotaCounter.FindMismatch(course, quota) is not null))
        {
            return true;
        }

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

            var assignment = AssignmentIfValid(indexed, network, flow);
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
    private Assignment? AssignmentIfValid(IndexedCourse indexed, ICourseNetwork network, int[] flow)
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

        var assignment = new Assignment(places, IsProven: false) { Waiting = WaitingAmong(indexed, placesByStudent) };
        return RuleChecker.Check(course, assignment.Allocation).Count == 0 ? assignment : null;
    }

    private string[] WaitingAmong(IndexedCourse indexed, ILookup<string, Place> placesByStudent)
    {
        if (!course.HasWaitingList())
        {
            return [];
        }

        var teams = indexed.Students.Where(student => !placesByStudent.Contains(student.Id))
            .GroupBy(student => student.Team?.Members[0] ?? student, student => student.Source);
        return [.. new WaitingLot(course).InOrder(teams.Select(team => team.ToArray()))];
    }
}
