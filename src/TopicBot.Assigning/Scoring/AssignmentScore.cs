using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Scoring;

/// <summary>
/// What the solver minimises. Unlike in a <see cref="RankSpread"/>, a topic left off a list counts as its next rank.
/// </summary>
public sealed class AssignmentScore
{
    private readonly Objective objective;

    /// <param name="course">With its rankings on the menu.</param>
    internal AssignmentScore(Course course, Assignment assignment, Allocation? keep)
    {
        objective = course.Policy.Objective;
        var weights = course.Menu.Topics.ToDictionary(topic => topic.Code, topic => (double)topic.Weight);
        var topics = assignment.Places.ToDictionary(placed => placed.Place.Student, placed => placed.Place.Topic);
        List<int> ranks = [];
        foreach (var student in course.Students.Where(student => topics.ContainsKey(student.Id)))
        {
            var topic = topics[student.Id];
            var listed = student.Ranking.RankOf(topic);
            var rank = listed ?? student.Ranking.OffListRank();
            ranks.Add(rank);
            Moved += keep is not null && keep.PlacesOf(student.Id).Any(earlier => earlier.Topic != topic) ? 1 : 0;
            ShieldedOffList += listed is null && course.Policy.Shields(student.Ranking) ? 1 : 0;
            HasOffList |= listed is null && rank > 0;
            UnweightedCost += CostOf(rank, objective);
            Cost += CostOf(rank, objective) / weights.GetValueOrDefault(topic, 1);
        }

        CountsByRank = RankSpread.Tally(ranks);
        Crowding = topics.Values.CountBy(topic => topic).Sum(load => (long)load.Value * load.Value);
    }

    /// <summary>Shielded students on a topic they did not rank.</summary>
    public int ShieldedOffList { get; }

    /// <summary>The total of rank² / weight under <see cref="Objective.Squared"/>, and otherwise of rank / weight.</summary>
    public double Cost { get; }

    /// <summary>Students at rank 1, 2, ... Those who ranked nothing are left out.</summary>
    public IReadOnlyList<int> CountsByRank { get; }

    internal int Moved { get; }

    internal bool HasOffList { get; }

    internal long UnweightedCost { get; }

    internal long TotalRank => CountsByRank.Select((students, index) => students * (index + 1L)).Sum();

    /// <summary>The sum of the squares of the topics' head counts, which is least when they are even.</summary>
    internal long Crowding { get; }

    public static AssignmentScore Of(Course course, Assignment assignment) => new(course.WithRankingsOnMenu(), assignment, keep: null);

    internal static long CostOf(int rank, Objective objective) => objective == Objective.Squared ? (long)rank * rank : rank;

    /// <summary>The first measure, in the solver's order, by which this score is worse or better than another.</summary>
    internal Difference? Against(AssignmentScore other) => Differences(other).FirstOrDefault(difference => difference.Loss != 0);

    private IEnumerable<Difference> Differences(AssignmentScore other)
    {
        yield return new(Measure.Moved, Moved - other.Moved);
        yield return new(Measure.OffList, ShieldedOffList - other.ShieldedOffList);

        var ranks = Enumerable.Range(1, Math.Max(CountsByRank.Count, other.CountsByRank.Count));
        int More(int rank) => CountsByRank.ElementAtOrDefault(rank - 1) - other.CountsByRank.ElementAtOrDefault(rank - 1);
        var counts = objective switch
        {
            Objective.Fairest => ranks.Reverse().Select(rank => new Difference(Measure.MoreAtRank, More(rank), rank)),
            Objective.Firsts => ranks.Select(rank => new Difference(Measure.FewerAtRank, -More(rank), rank)),
            _ => [],
        };
        foreach (var difference in counts)
        {
            yield return difference;
        }

        // The same fractions added in another order may differ in their last digits.
        yield return new(Measure.Cost, Math.Abs(Cost - other.Cost) > Cost * 1e-11 ? Cost - other.Cost : 0);
    }
}
