using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Scoring;

/// <summary>How an assignment's ranks fall, as people are shown them.</summary>
/// <param name="ByRank">Places at rank 1, 2, ... up to the worst rank that anyone got.</param>
/// <param name="NotRanked">Places of students who ranked something, but not that topic.</param>
/// <param name="NoRanking">Places of students who ranked nothing.</param>
public sealed record RankSpread(IReadOnlyList<int> ByRank, int NotRanked, int NoRanking)
{
    /// <summary>Among fewer students who ranked, figures about the class tell too much about each of them.</summary>
    public const int FewestForAnonymity = 5;

    /// <summary>How many more places those who ranked have than one each.</summary>
    public int FurtherPlaces { get; init; }

    /// <summary>Enough students ranked for the class to be shown it.</summary>
    public bool IsAnonymous => ByRank.Sum() + NotRanked - FurtherPlaces >= FewestForAnonymity;

    public int Firsts => ByRank.ElementAtOrDefault(0);

    /// <summary>Like <see cref="Mean"/> and <see cref="Worst"/>, over students on a topic they ranked; 0 if none is.</summary>
    public int TotalRank => ByRank.Select((students, index) => students * (index + 1)).Sum();

    public double Mean => (double)TotalRank / Math.Max(1, ByRank.Sum());

    public int Worst => ByRank.Count;

    public static RankSpread Of(Course course, Assignment assignment)
    {
        var menu = course.Menu.Topics.Select(topic => topic.Code).ToHashSet();
        var students = course.WithTeamRankings().Students;
        var rankers = students.Where(student => student.Ranking.Codes.Any(menu.Contains))
            .Select(student => student.Id)
            .ToHashSet();
        string[] offList = [.. assignment.Places.Where(placed => placed.Rank is null).Select(placed => placed.Place.Student)];
        var notRanked = offList.Count(rankers.Contains);
        var byRank = Tally(assignment.Places.Select(placed => placed.Rank ?? 0));
        var placed = assignment.Places.Select(each => each.Place.Student).Where(rankers.Contains).ToList();
        var furtherPlaces = placed.Count - placed.Distinct().Count();
        return new(byRank, notRanked, NoRanking: offList.Length - notRanked) { FurtherPlaces = furtherPlaces };
    }

    /// <summary>How many there are of 1, 2, ... up to the highest.</summary>
    internal static int[] Tally(IEnumerable<int> ranks)
    {
        var counts = ranks.CountBy(rank => rank).ToDictionary();
        var worstRank = counts.Keys.DefaultIfEmpty().Max();
        return [.. Enumerable.Range(1, worstRank).Select(rank => counts.GetValueOrDefault(rank))];
    }
}
