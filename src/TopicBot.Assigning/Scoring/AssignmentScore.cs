using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Scoring;

/// <summary>
/// What the solver minimises. Unlike in a <see cref="RankSpread"/>, a topic left off a list counts as its next rank.
/// </summary>
public sealed class AssignmentScore
{
    /// <summary>The same fractions added in another order may differ in their last digits.</summary>
    private const double CostTolerance = 1e-11;

    private readonly Objective objective;

    /// <param name="course">With its rankings on the menu.</param>
    internal AssignmentScore(Course course, Assignment assignment, Allocation? keep)
    {
        objective = course.Policy.Objective;
        var weights = course.Menu.Topics.ToDictionary(topic => topic.Code, topic => (double)topic.Weight);
        List<int> ranks = [];
        foreach (var student in course.Students)
        {
            foreach (var place in assignment.Allocation.PlacesOf(student.Id))
            {
                var listedRank = student.Ranking.RankOf(place.Topic);
                var rank = listedRank ?? student.Ranking.OffListRank();
                ranks.Add(rank);
                HasOffList |= listedRank is null && rank > 0;
                UnweightedCost += CostOf(rank, objective);
                Cost += CostOf(rank, objective) / weights.GetValueOrDefault(place.Topic, 1);
                if (rank > course.Policy.ShieldedRank(student))
                {
                    OutsideShield++;
                }

                if (keep is not null && IsMove(place, keep))
                {
                    Moved++;
                }
            }
        }

        CountsByRank = RankSpread.Tally(ranks);
        Crowding = assignment.Allocation.CountBy(place => place.Topic).Sum(load => (long)load.Value * load.Value);
    }

    /// <summary>Shielded students on a topic that their shield does not cover.</summary>
    public int OutsideShield { get; }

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

    public static AssignmentScore Of(Course course, Assignment assignment) =>
        new(course.WithRankingsOnMenu(), assignment, keep: null);

    internal static long CostOf(int rank, Objective objective) => objective == Objective.Squared ? (long)rank * rank : rank;

    /// <summary>The first measure, in the solver's order, by which this score is worse or better than another.</summary>
    internal ScoreDifference? FirstDifferenceFrom(AssignmentScore other) =>
        DifferencesFrom(other).FirstOrDefault(difference => difference.Loss != 0);

    private static bool IsMove(Place place, Allocation keep) =>
        keep.HasStudent(place.Student) && keep.PlacesOf(place.Student).All(earlier => earlier.GroupKey != place.GroupKey);

    private IEnumerable<ScoreDifference> DifferencesFrom(AssignmentScore other)
    {
        yield return new(ScoreMeasure.Moved, Moved - other.Moved);
        yield return new(ScoreMeasure.OutsideShield, OutsideShield - other.OutsideShield);

        var worstRank = Math.Max(CountsByRank.Count, other.CountsByRank.Count);
        if (objective == Objective.Fairest)
        {
            for (var rank = worstRank; rank >= 1; rank--)
            {
                yield return new(ScoreMeasure.MoreAtRank, StudentsAt(rank) - other.StudentsAt(rank), rank);
            }
        }
        else if (objective == Objective.Firsts)
        {
            for (var rank = 1; rank <= worstRank; rank++)
            {
                yield return new(ScoreMeasure.FewerAtRank, other.StudentsAt(rank) - StudentsAt(rank), rank);
            }
        }

        if (Math.Abs(Cost - other.Cost) > Cost * CostTolerance)
        {
            yield return new(ScoreMeasure.Cost, Cost - other.Cost);
        }
    }

    private int StudentsAt(int rank) => CountsByRank.ElementAtOrDefault(rank - 1);
}
