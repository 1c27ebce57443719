using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Explaining;

public sealed partial class WhyNotPropertyTests
{
    [Fact]
    public void Explain_RandomCourses_EveryReasonIsTrue()
    {
        HashSet<ReasonKind> seen = [];
        RandomCourses.ForPossible(500, (course, random) =>
        {
            var keep = random.Next(5) == 0 ? RandomCourses.EarlierResult(course, random) : null;
            var options = Untimed with { Keep = keep?.ToAllocation() };
            var assignment = course.Solved(options);
            var valid = BruteForce.Valid(course).ToList();
            ReferenceScore ScoreOf(Dictionary<string, string> picks) => new(course, picks, keep);

            foreach (var student in course.Students)
            {
                var reasons = WhyNotExplainer.Explain(course, assignment, student.Id, options);

                Assert.Equal(RankedAbove(course, student, assignment), reasons.Select(reason => reason.Topic));
                foreach (var reason in reasons)
                {
                    var forced = valid.Where(picks => picks[student.Id] == reason.Topic).Select(ScoreOf).Order().ToArray();
                    AssertTrue(reason, student.Id, ScoreOf(assignment.ByStudent()), forced);
                    Assert.DoesNotMatch(PeopleTopicsOrPrivateRules(), reason.Sentence);
                    seen.Add(reason.Kind);
                }
            }
        });

        Assert.Equal(Enum.GetValues<ReasonKind>().Except([ReasonKind.Unknown]), seen.Order());
    }

    private static IEnumerable<string> RankedAbove(Course course, Student student, Assignment assignment) => student.Ranking.Tiers
        .TakeWhile(tier => !tier.Contains(assignment.ByStudent()[student.Id]))
        .SelectMany(tier => tier).Intersect(course.Menu.Topics.Select(topic => topic.Code));

    /// <param name="forced">The assignments that give the student the topic, best first.</param>
    private static void AssertTrue(WhyNotReason reason, string student, ReferenceScore actual, ReferenceScore[] forced)
    {
        Assert.Equal(forced.Length == 0, reason.Kind == ReasonKind.Rule);
        if (forced is [var best, ..])
        {
            // Under weights, assignments that are equally good may differ in plain ranks, and the figures are those of one.
            Assert.Contains(forced.TakeWhile(other => !other.IsWorseThan(best)), other => reason.Kind switch
            {
                ReasonKind.Lot => best.CompareTo(actual) == 0,
                ReasonKind.EvenTeams => !best.IsWorseThan(actual) && best.Crowding > actual.Crowding,
                ReasonKind.Kept => best.IsWorseThan(actual) && Numbers(reason)[0] == best.Moved - actual.Moved,
                ReasonKind.Weights => best.IsWorseThan(actual)
                    && (other.TotalRank <= actual.TotalRank || Squares(other) <= Squares(actual)),
                ReasonKind.Others => best.IsWorseThan(actual) && StatesTheLoss(reason, student, actual, other),
                _ => false,
            });
        }
    }

    private static bool StatesTheLoss(WhyNotReason reason, string student, ReferenceScore actual, ReferenceScore other)
    {
        var (gain, loss) = (actual.Ranks[student] - other.Ranks[student], other.TotalRank - actual.TotalRank);
        var numbers = Numbers(reason);
        return numbers[0] > 0 && reason.Sentence switch
        {
            var text when text.Contains("did not rank") || text.Contains("their first") => numbers[0] == other.OffList - actual.OffList,
            var text when text.Contains("fewer") => numbers[0] == actual.At(numbers[1]) - other.At(numbers[1]),
            var text when text.Contains("at rank") => numbers[0] == other.At(numbers[1]) - actual.At(numbers[1]),
            var text when text.Contains("squared") => numbers[0] == Squares(other) - Squares(actual),
            _ => numbers is [var net] ? net == loss : numbers[0] == gain && numbers[1] == gain + loss,
        };
    }

    private static int Squares(ReferenceScore score) => score.Ranks.Values.Sum(rank => rank * rank);

    private static int[] Numbers(WhyNotReason reason) =>
        [.. Number().Matches(reason.Sentence).Select(match => int.Parse(match.Value, CultureInfo.InvariantCulture))];

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();

    [GeneratedRegex(@"\b([ST]\d|pin|forbid|together|apart|(?<!You )veto)", RegexOptions.IgnoreCase)]
    private static partial Regex PeopleTopicsOrPrivateRules();
}
