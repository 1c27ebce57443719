using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Tests.Support;

/// <summary>How good an assignment is, straight from the definitions. Less is better.</summary>
internal sealed class ReferenceScore : IComparable<ReferenceScore>
{
    /// <summary>A multiple of every weight in the tests, so that costs are exact.</summary>
    private const decimal Scale = 6;

    public ReferenceScore(Course course, Dictionary<string, string> picks, Dictionary<string, string> keep = null)
    {
        var (policy, menu) = (course.Policy, course.Menu.Topics.ToDictionary(topic => topic.Code));
        var cost = 0m;
        foreach (var member in course.Students.Where(student => picks.ContainsKey(student.Id)))
        {
            var topic = TestCourses.TopicOf(picks[member.Id]);
            var team = course.Students.Where(each => each.Team is not null && each.Team == member.Team).OrderBy(each => each.Id);
            var student = team.Prepend(member).FirstOrDefault(each => each.Ranking.Codes.Any(menu.ContainsKey), member);
            var tiers = student.Ranking.Tiers.Where(tier => tier.Any(menu.ContainsKey)).ToList();
            var listed = tiers.FindIndex(tier => tier.Contains(topic)) + 1;
            var rank = listed > 0 || tiers.Count == 0 ? listed : tiers.Count + 1;
            var asked = student.MinPicks ?? policy.MinPicks;
            var isShielded = policy.Unranked != UnrankedPolicy.Next && student.Ranking.Codes.Count(menu.ContainsKey) >= asked;
            var betterPicks = tiers.Take(rank - 1).Sum(tier => tier.Count(menu.ContainsKey));
            var isOutside = policy.Unranked == UnrankedPolicy.Top ? betterPicks >= asked : listed == 0;

            var earlier = keep?.GetValueOrDefault(member.Id);
            Ranks[member.Id] = rank;
            Moved += earlier is not null && earlier != picks[member.Id] && menu.ContainsKey(TestCourses.TopicOf(earlier)) ? 1 : 0;
            OffList += isShielded && isOutside ? 1 : 0;
            cost += (policy.Objective == Objective.Squared ? rank * rank : rank) * (Scale / menu[topic].Weight);
        }

        var ranks = Enumerable.Range(1, menu.Count + 1);
        var counts = policy.Objective switch
        {
            Objective.Fairest => ranks.Reverse().Select(At),
            Objective.Firsts => ranks.Select(rank => -At(rank)),
            _ => [],
        };
        Crowding = picks.Values.CountBy(TestCourses.TopicOf).Sum(load => load.Value * load.Value);
        Measures = [Moved, OffList, .. counts, cost];
    }

    public int Moved { get; }

    public int OffList { get; }

    public int Crowding { get; }

    /// <summary>By student id; 0 for one who ranked nothing.</summary>
    public Dictionary<string, int> Ranks { get; } = [];

    public int TotalRank => Ranks.Values.Sum();

    /// <summary>What counts, in the order in which it counts, up to the ties.</summary>
    public decimal[] Measures { get; }

    public decimal[] MeasuresAndCrowding => [.. Measures, Crowding];

    public int At(int rank) => Ranks.Values.Count(each => each == rank);

    public bool IsWorseThan(ReferenceScore other) => Measures.AsSpan().SequenceCompareTo(other.Measures) > 0;

    public int CompareTo(ReferenceScore other) => MeasuresAndCrowding.AsSpan().SequenceCompareTo(other.MeasuresAndCrowding);
}
