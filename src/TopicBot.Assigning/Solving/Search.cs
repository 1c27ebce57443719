namespace TopicBot.Assigning;

/// <summary>
/// Finds an assignment. It always starts with a flow, which states most rules and ignores the rest. If the best flow happens to
/// keep those too it is the answer, and only otherwise does the integer search run.
/// </summary>
/// <param name="course">With its rankings on the menu, unless the aim is only <see cref="Aim.Possible"/>.</param>
internal sealed class Search(Course course, Aim aim, Budget budget)
{
    public IReadOnlyDictionary<string, string>? Keep { get; init; }

    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>Changes the work but not the answer.</summary>
    public Reach Reach { get; init; } = Reach.Initial;

    /// <summary>Takes nothing from the flow, so that the two methods can be held against each other.</summary>
    public bool IntegerOnly { get; init; }

    public Finding Run()
    {
        var problem = new Problem(course, Keep, aim);
        Assignment? fallback = null;
        for (var reach = Reach; ;)
        {
            var layout = new Layout(problem, reach);
            var (solution, assignment) = Solve(layout);
            if (solution.Flow is null)
            {
                return new(fallback, IsImpossible: solution.IsProven);
            }

            if (layout.Widen(solution.Flow) is not { } wider)
            {
                return new(assignment ?? throw new InvalidOperationException("The solver's assignment breaks a rule."), false);
            }

            fallback = assignment is null ? fallback : assignment with { IsProven = false, Gap = null };
            reach = wider;
        }
    }

    private (Solution Solution, Assignment? Checked) Solve(Layout layout)
    {
        var goals = Goal.For(layout.Problem, layout.Network);
        if (FlowSearch.Run(layout.Network, goals, budget.Cancellation) is not { } relaxed)
        {
            return (Solution.Impossible, null);
        }

        var solution = new Solution(relaxed.Flow, IsProven: true);
        var assignment = Check(layout, solution);
        if (IntegerOnly || (assignment is null && layout.Widen(relaxed.Flow) is null))
        {
            var integer = new IntegerSearch(layout.Network, goals, layout.AddRules, budget) { Progress = Progress };
            solution = IntegerOnly ? integer.RunFrom(0, _ => null) : integer.Run(relaxed);
            assignment = Check(layout, solution);
        }

        return (solution, assignment);
    }

    private Assignment? Check(Layout layout, Solution solution)
    {
        if (solution.Flow is null || layout.TopicByStudent(solution.Flow) is var topics && Checker.Check(course, topics).Count > 0)
        {
            return null;
        }

        var placements = course.Students.Select(student =>
            new Placement(student.Id, topics[student.Id], student.Ranking.RankOf(topics[student.Id])));
        return new([.. placements], solution.IsProven, solution.Gap);
    }
}

/// <summary>What a search ends in. With neither an assignment nor a proof that none exists, it ran out of time.</summary>
internal sealed record Finding(Assignment? Assignment, bool IsImpossible);
