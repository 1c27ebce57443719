using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Relaxing;
using TopicBot.Assigning.Solving;
using TopicBot.Assigning.Solving.Budgets;
using TopicBot.Assigning.Solving.Counting;
using TopicBot.Assigning.Solving.Engines;
using TopicBot.Assigning.Solving.Flows;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Networks;
using TopicBot.Assigning.Solving.SideRules;

namespace TopicBot.Assigning.Clashes;

/// <summary>Asks whether rules can be met, without regard to anyone's ranking.</summary>
/// <param name="isDraft">The class is not known yet, so any size from one student up will do.</param>
internal sealed class FeasibilityChecker(bool isDraft, SearchBudget budget)
{
    /// <summary>
    /// For one question about an eased course with several places each or quotas, where a near thing is slow to settle.
    /// </summary>
    private const double WorkPerTrial = 0.3;

    private bool isTrial;

    private enum Verdict
    {
        Possible,
        Impossible,
        OutOfTime,
    }

    public bool IsDraft => isDraft;

    /// <summary>One that stops after a fraction of the time that is left.</summary>
    public FeasibilityChecker WithShare(double fraction) => new(isDraft, budget.Share(fraction)) { isTrial = isTrial };

    /// <summary>One for the many questions that explain a clash, which would rather leave one open than dwell on it.</summary>
    public FeasibilityChecker ForTrials() => new(isDraft, budget) { isTrial = true };

    /// <summary>Like <see cref="IsImpossible"/>, it is false when time ran out before a proof.</summary>
    public bool IsPossible(Course course) => Decide(course) == Verdict.Possible;

    public bool IsImpossible(Course course) => Decide(course) == Verdict.Impossible;

    /// <summary>The fewest places in the first role that the menu's rules can take, or null if none was proven.</summary>
    public int? FewestPlaces(Course course) => CheapestClass(course, costOfStudent: 1);

    public int? MostPlaces(Course course) => CheapestClass(course, costOfStudent: -1);

    /// <returns>Null if no class fits, or none was proven to.</returns>
    public ClassSizes? SizesFor(Course course)
    {
        if (FewestPlaces(course) is not { } fewest || MostPlaces(course) is not { } most)
        {
            return null;
        }

        return course.Policy.HasSeveralPlaces() ? ClassSizeBounds.For(course, fewest, most) : new(fewest, most);
    }

    private static Verdict VerdictOf(bool wasFound, bool isProven)
    {
        if (wasFound)
        {
            return Verdict.Possible;
        }

        return isProven ? Verdict.Impossible : Verdict.OutOfTime;
    }

    private Verdict Decide(Course course)
    {
        budget.Cancellation.ThrowIfCancellationRequested();
        var hasSeveralGroups = course.Menu.HasTopicWithSeveralGroups();
        var isTogether = course.Rules.Any(rule => rule.Kind == PersonalRuleKind.Together);
        var hasQuotas = !isDraft && course.Policy.Quotas.Count > 0;
        if (course.Students.Any(student => student.Team is not null) || ((isTogether || hasQuotas) && hasSeveralGroups))
        {
            return DecideWithGroups(course);
        }

        var tellsApart = course.Rules.Count > 0 || (!isDraft && (course.HasTagRules() || course.HasWaitingList()));
        if (tellsApart || course.Students.Any(student => student.Vetoes.Count + student.Away.Count > 0))
        {
            return Search(course);
        }

        if (course.HasSeveralPlaces())
        {
            return isDraft ? VerdictOf(wasFound: SizesFor(course) is not null, isProven: !budget.IsSpent) : Search(course);
        }

        if (!isDraft)
        {
            var counter = new SeatCounter(course, teamSizes: [1]);
            var sizesAddUp = counter.SizesAddUp();
            if (!sizesAddUp || counter.SeesAllMenuRules)
            {
                return VerdictOf(wasFound: sizesAddUp, isProven: true);
            }
        }

        var size = course.Students.Count;
        ClassSizes sizes = isDraft ? new(1, CourseRule.NoLimit) : new(size, size);
        var solution = SeatAnonymousClass(course, sizes, costOfStudent: 0);
        return VerdictOf(wasFound: solution.Flow is not null, solution.IsProven);
    }

    private Verdict DecideWithGroups(Course course)
    {
        var packer = new TeamPacker(new(course, keep: null, SearchDepth.AnyAssignment));
        if (packer.TeamsFit() is { } fit && (!fit || packer.SeesAllRules))
        {
            return VerdictOf(wasFound: fit, isProven: true);
        }

        // Merely drawing the network of their groups takes a while.
        if (budget.IsSpent)
        {
            return Verdict.OutOfTime;
        }

        course = GroupCaps.WithoutSpareGroups(course);
        if (GroupCaps.WithFewGroups(course) is { } smaller && Search(smaller) == Verdict.Possible)
        {
            return Verdict.Possible;
        }

        return Search(course);
    }

    private Verdict Search(Course course)
    {
        if (SeatCaps.WithFewSeats(course) is { } smaller && Search(smaller) == Verdict.Possible)
        {
            return Verdict.Possible;
        }

        var allowed = isTrial && (course.HasSeveralPlaces() || course.Policy.Quotas.Count > 0)
            ? budget.Within(WorkPerTrial)
            : budget;
        var result = new AssignmentSearch(course, SearchDepth.AnyAssignment, allowed).Run();
        return VerdictOf(wasFound: result.Assignment is not null, isProven: result.IsImpossible);
    }

    private int? CheapestClass(Course course, int costOfStudent)
    {
        var solution = SeatAnonymousClass(course, new(1, CourseRule.NoLimit), costOfStudent);
        if (solution.IsProven)
        {
            return solution.Flow?[^1];
        }

        return null;
    }

    /// <summary>
    /// Where no rule tells students apart, the class is a single arc, the network's last, that leads to every topic.
    /// </summary>
    private FlowSolution SeatAnonymousClass(Course course, ClassSizes sizes, int costOfStudent)
    {
        var network = new FlowNetwork();
        var anonymous = course with { Students = [], Policy = course.Policy with { Quotas = new([]) } };
        var indexed = new IndexedCourse(anonymous, keep: null, SearchDepth.AnyAssignment);
        var menu = new MenuNetwork(network, indexed, sizes.Most, NetworkLimits.Initial);
        var classNode = network.AddNode();
        foreach (var (topic, seats) in menu.Seats.Index())
        {
            network.AddArc(new(classNode, menu.EntranceOf(topic, indexed.Untagged), 0, seats));
        }

        network.AddArc(new(FlowNetwork.Hub, classNode, sizes.Least, sizes.Most));
        FlowGoal classSize = new(GoalKind.Count, arc => arc.To == classNode ? costOfStudent : 0);
        var problem = new FlowProblem(network, [classSize], [.. SideRuleFactory.ForMenu(indexed, menu)])
        {
            ImpliedRules = SideRuleFactory.ImpliedBy(indexed, menu, sizes.Least == sizes.Most ? sizes.Most : null),
        };
        return new FlowProblemSolver(problem, budget, tieBudget: budget).Solve();
    }
}
