namespace TopicBot.Assigning;

/// <summary>Asks whether rules can be met, without regard to anyone's ranking.</summary>
/// <param name="isDraft">The class is not known yet, so any size from one student up will do.</param>
internal sealed class Feasibility(bool isDraft, Budget budget)
{
    /// <summary>Stands for "no limit" wherever a number is needed.</summary>
    public const int Plenty = 1_000_000_000;

    public bool IsDraft => isDraft;

    /// <summary>Like <see cref="IsImpossible"/>, it is false when time ran out before a proof.</summary>
    public bool IsPossible(Course course) => Decide(course) == true;

    public bool IsImpossible(Course course) => Decide(course) == false;

    /// <summary>The fewest students that the menu's rules can take, or null if none was proven.</summary>
    public int? Least(Course course) => ClassSize(course, costOfStudent: 1);

    public int? Most(Course course) => ClassSize(course, costOfStudent: -1);

    private bool? Decide(Course course)
    {
        if (isDraft)
        {
            var solution = SolveDraft(course, costOfStudent: 0);
            return solution.Flow is not null ? true : solution.IsProven ? false : null;
        }

        var finding = new Search(course, Aim.Possible, budget).Run();
        return finding.Assignment is not null ? true : finding.IsImpossible ? false : null;
    }

    private int? ClassSize(Course course, int costOfStudent) =>
        SolveDraft(course, costOfStudent) is { Flow: { } flow, IsProven: true } ? flow[^1] : null;

    /// <summary>The class is a single arc, the network's last, that leads to every topic.</summary>
    private Solution SolveDraft(Course course, int costOfStudent)
    {
        var network = new Network();
        var problem = new Problem(course with { Students = [] }, keep: null, Aim.Possible);
        var seating = new Seating(network, problem, Plenty, Reach.Initial);
        var door = network.AddNode();
        foreach (var (topic, seats) in seating.Seats.Index())
        {
            network.Add(new(door, seating.NodeOf(topic), 0, seats));
        }

        network.Add(new(Network.Hub, door, 1, Plenty));
        Goal[] goals = [new(GoalKind.Count, arc => arc.To == door ? costOfStudent : 0)];
        return FlowSearch.Run(network, goals, budget.Cancellation) switch
        {
            null => Solution.Impossible,
            var relaxed when !Checker.CheckLoads(course, seating.Loads(relaxed.Flow)).Any() => new(relaxed.Flow, IsProven: true),
            var relaxed => new IntegerSearch(network, goals, model => model.AddMenuRules(problem, seating), budget).Run(relaxed),
        };
    }
}
