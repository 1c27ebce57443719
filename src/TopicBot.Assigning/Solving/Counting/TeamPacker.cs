using Google.OrTools.Sat;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Indexing;
using TopicBot.Assigning.Solving.Integers;

namespace TopicBot.Assigning.Solving.Counting;

/// <summary>
/// Tells whether teams combine into groups of the allowed sizes. It looks only at how many there are of each size, where a search
/// would try each team of three in place of every other before it gave up.
/// </summary>
internal sealed class TeamPacker
{
    /// <summary>Larger groups of a kind are only held to what they take together.</summary>
    private const int LargestFilledExactly = 20;

    // Work, not time, so that every machine decides alike.
    private const string Parameters = CpSatRunner.BaseParameters + " max_deterministic_time:0.2";

    private readonly Course course;
    private readonly int classSize;
    private readonly Dictionary<int, int> teamsBySize;
    private readonly List<GroupKind> kinds;

    public TeamPacker(IndexedCourse indexed)
    {
        course = indexed.Source;
        classSize = course.Students.Count;
        teamsBySize = indexed.Students
            .AggregateBy(student => student.Team?.Size ?? 1, 0, (places, student) => places + PlacesOf(student))
            .ToDictionary(each => each.Key, each => each.Value / each.Key);
        kinds = [.. course.Menu.Topics
            .GroupBy(topic => (Least: Math.Max(1, topic.MinSeats), Most: Math.Min(topic.Seats, classSize)))
            .Select(alike => new GroupKind(
                alike.Key.Least, alike.Key.Most, alike.Count(topic => topic.Required), alike.Sum(topic => topic.MaxGroups)))];
    }

    /// <summary>Whether teams that fit also make the course possible.</summary>
    public bool SeesAllRules =>
        course.Rules.Count == 0
        && !course.HasSeveralPlaces()
        && !course.HasTagRules()
        && course.Students.All(student => student.Vetoes.Count + student.Away.Count == 0)
        && !SeatCounter.BindingThemesOf(course).Any()
        && !course.SupervisorsInForce().Any()
        && kinds.TrueForAll(kind => IsSmall(kind) || kind.Groups == 1 || (kind.Most == classSize && kind.Required <= 1));

    /// <returns>Null if that is not quickly settled.</returns>
    public bool? TeamsFit()
    {
        if (course.FirstRolePlaces() is null)
        {
            return null;
        }

        var model = new CpModel();
        var placed = teamsBySize.Keys.ToDictionary(size => size, _ => LinearExpr.NewBuilder());
        AddSmallGroups(model, placed);
        foreach (var kind in kinds.Where(kind => !IsSmall(kind)))
        {
            AddLargeGroups(model, kind, placed);
        }

        foreach (var (size, teams) in teamsBySize)
        {
            model.Add(placed[size] == teams);
        }

        using var solver = new CpSolver { StringParameters = Parameters };
        return solver.Solve(model) switch
        {
            CpSolverStatus.Optimal or CpSolverStatus.Feasible => true,
            CpSolverStatus.Infeasible => false,
            _ => null,
        };
    }

    private static bool IsSmall(GroupKind kind) => kind.Most <= LargestFilledExactly;

    /// <summary>A team counts once for each of its places.</summary>
    private int PlacesOf(IndexedStudent student) => course.Policy.PlacesLeft(student.Source, role: 0).Most;

    /// <summary>A group grows from nobody by a team at a time, and is then closed as one of some kind.</summary>
    private void AddSmallGroups(CpModel model, Dictionary<int, LinearExprBuilder> placed)
    {
        var smallKinds = kinds.FindAll(IsSmall);
        var largest = smallKinds.Select(kind => kind.Most).DefaultIfEmpty().Max();
        var openByHeadCount = Enumerable.Range(0, largest + 1).Select(_ => LinearExpr.NewBuilder()).ToList();
        foreach (var (size, teams) in teamsBySize)
        {
            for (var headCount = 0; headCount + size <= largest; headCount++)
            {
                var joining = model.NewIntVar(0, teams, "");
                placed[size].Add(joining);
                openByHeadCount[headCount].AddTerm(joining, -1);
                openByHeadCount[headCount + size].Add(joining);
            }
        }

        foreach (var kind in smallKinds)
        {
            var running = LinearExpr.NewBuilder();
            for (var headCount = kind.Least; headCount <= kind.Most; headCount++)
            {
                var closed = model.NewIntVar(0, kind.Groups, "");
                running.Add(closed);
                openByHeadCount[headCount].AddTerm(closed, -1);
            }

            model.AddLinearConstraint(running, kind.Required, kind.Groups);
        }

        foreach (var leftOpen in openByHeadCount.Skip(1))
        {
            model.Add(leftOpen == 0);
        }
    }

    private void AddLargeGroups(CpModel model, GroupKind kind, Dictionary<int, LinearExprBuilder> placed)
    {
        var students = LinearExpr.NewBuilder();
        foreach (var (size, teams) in teamsBySize.Where(each => each.Key <= kind.Most))
        {
            var joining = model.NewIntVar(0, teams, "");
            placed[size].Add(joining);
            students.AddTerm(joining, size);
        }

        var running = model.NewIntVar(kind.Required, kind.Groups, "");
        model.Add(students >= running * kind.Least);
        model.Add(students <= running * kind.Most);
    }

    /// <summary>The groups of all topics that have the same sizes.</summary>
    private sealed record GroupKind(int Least, int Most, int Required, int Groups);
}
