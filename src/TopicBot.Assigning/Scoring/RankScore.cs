using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Scoring;

/// <summary>The part of an <see cref="AssignmentScore"/> that is about the ranks of some places.</summary>
internal sealed class RankScore
{
    /// <summary>The same fractions added in another order may differ in their last digits.</summary>
    private const double CostTolerance = 1e-11;

    private readonly Objective objective;

    /// <param name="weights">By topic code.</param>
    public RankScore(
        CoursePolicy policy,
        IEnumerable<Student> students,
        Func<Student, IEnumerable<Place>> placesOf,
        Dictionary<string, double> weights)
    {
        objective = policy.Objective;
        List<int> ranks = [];
        foreach (var student in students)
        {
            foreach (var place in placesOf(student))
            {
                var listedRank = student.Ranking.RankOf(place.Topic);
                var rank = listedRank ?? student.Ranking.OffListRank();
                ranks.Add(rank);
                HasOffList |= listedRank is null && rank > 0;
                UnweightedCost += CostOf(rank, objective);
                Cost += CostOf(rank, objective) / weights.GetValueOrDefault(place.Topic, 1);
                if (rank > policy.ShieldedRank(student))
                {
                    OutsideShield++;
                }
            }
        }

        CountsByRank = RankSpread.Tally(ranks);
    }

    /// <summary>Places of shielded students on a topic that their shield does not cover.</summary>
    public int OutsideShield { get; }

    /// <summary>The total of rank² / weight under <see cref="Objective.Squared"/>, and otherwise of rank / weight.</summary>
    public double Cost { get; }

    /// <summary>Places at rank 1, 2, ... Those of students who ranked nothing are left out.</summary>
    public IReadOnlyList<int> CountsByRank { get; }

    public bool HasOffList { get; }

    public long UnweightedCost { get; }

    public long TotalRank => CountsByRank.Select((places, index) => places * (index + 1L)).Sum();

    public static long CostOf(int rank, Objective objective) => objective == Objective.Squared ? (long)rank * rank : rank;

    /// <summary>In the solver's order.</summary>
    public IEnumerable<ScoreDifference> DifferencesFrom(RankScore other)
    {
        yield return new(ScoreMeasure.OutsideShield, OutsideShield - other.OutsideShield);

        var worstRank = Math.Max(CountsByRank.Count, other.CountsByRank.Count);
        if (objective == Objective.Fairest)
        {
            for (var rank = worstRank; rank >= 1; rank--)
            {
                yield return new(ScoreMeasure.MoreAtRank, PlacesAt(rank) - other.PlacesAt(rank), rank);
            }
        }
        else if (objective == Objective.Firsts)
        {
            for (var rank = 1; rank <= worstRank; rank++)
            {
                yield return new(ScoreMeasure.FewerAtRank, other.PlacesAt(rank) - PlacesAt(rank), rank);
            }
        }

        if (Math.Abs(Cost - other.Cost) > Cost * CostTolerance)
        {
            yield return new(ScoreMeasure.Cost, Cost - other.Cost);
        }
    }

    private int PlacesAt(int rank) => CountsByRank.ElementAtOrDefault(rank - 1);
}
