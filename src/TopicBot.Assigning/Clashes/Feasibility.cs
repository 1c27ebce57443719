using TopicBot.Assigning.Courses;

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
        if (course.Rules.Count > 0 || course.Students.Any(student => student.Vetoes.Count > 0))
        {
            var finding = new Search(course, Aim.Possible, budget).Run();
            return finding.Assignment is not null ? true : finding.IsImpossible ? false : null;
        }

        var size = course.Students.Count;
        var solution = isDraft ? Seat(course, 1, Plenty, costOfStudent: 0) : Seat(course, size, size, costOfStudent: 0);
        return solution.Flow is not null ? true : solution.IsProven ? false : null;
    }

    private int? ClassSize(Course course, int costOfStudent) =>
        Seat(course, 1, Plenty, costOfStudent) is { Flow: { } flow, IsProven: true } ? flow[^1] : null;

    /// <summary>
    /// Where no rule tells students apart, the class is a single arc, the network's last, that leads to every topic.
    /// </summary>
    private Solution Seat(Course course, int least, int most, int costOfStudent)
    {
        var network = new Network();
        var problem = new Problem(course with { Students = [] }, keep: null, Aim.Possible);
        var seating = new Seating(network, problem, most, Reach.Initial);
        var door = network.AddNode();
        foreach (var (topic, seats) in seating.Seats.Index())
        {
            network.Add(new(door, seating.NodeOf(topic), 0, seats));
        }

        network.Add(new(Network.Hub, door, least, most));
        Goal size = new(GoalKind.Count, arc => arc.To == door ? costOfStudent : 0);
        return new Programme(network, [size], [.. SideRules.OfMenu(problem, seating)]).Solve(budget);
    }
}
