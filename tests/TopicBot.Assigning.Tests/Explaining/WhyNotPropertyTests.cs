using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Relaxing;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Explaining;

public sealed partial class WhyNotPropertyTests
{
    [Fact]
    public void Explain_RandomCourses_EveryReasonIsTrue()
    {
        HashSet<ReasonKind> seen = [];
        HashSet<RuleKind> named = [];
        RandomCourses.ForPossible(500, (drawn, random) =>
        {
            var isWeighted = drawn.Menu.Topics.Any(topic => topic.Weight != 1);
            var course = isWeighted ? WithStrongWeights(drawn, random) : drawn;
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
                    AssertCause(reason, course, student, keep);
                    Assert.DoesNotMatch(PeopleOrPrivateRules(), reason.Sentence);
                    named.UnionWith(reason.Rules.Select(rule => rule.Kind));
                    seen.Add(reason.Kind);
                }
            }
        });

        Assert.Equal(Enum.GetValues<ReasonKind>().Except([ReasonKind.Priority, ReasonKind.Unknown]), seen.Order());
        RuleKind[] ofGroups = [RuleKind.MaxGroups, RuleKind.Team];
        RuleKind[] ofPlaces =
            [RuleKind.Gap, RuleKind.RoleSeats, RuleKind.RoleMinSeats, RuleKind.LeastPlaces, RuleKind.MostPlaces];
        RuleKind[] ofTags = [RuleKind.Eligibility, RuleKind.LeastTagged, RuleKind.MostTagged, RuleKind.NoWaiting];
        RuleKind[] neverNamed = [RuleKind.Seats, RuleKind.Personal, RuleKind.Veto, RuleKind.Away];
        Assert.Equal(Enum.GetValues<RuleKind>().Except([.. neverNamed, .. ofGroups, .. ofPlaces, .. ofTags]), named.Order());
    }

    private static Course WithStrongWeights(Course course, Random random)
    {
        decimal[] weights = [0.5m, 1, 3, 6];
        var topics = course.Menu.Topics.Select(topic => topic with { Weight = weights[random.Next(weights.Length)] });
        return course with { Menu = course.Menu with { Topics = [.. topics] } };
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
                ReasonKind.Weights => best.IsWorseThan(actual),
                ReasonKind.Others => best.IsWorseThan(actual) && StatesTheLoss(reason, student, actual, other),
                _ => false,
            });
        }
    }

    /// <summary>What a reason blames turns the choice around, and others are not blamed for what the weights did.</summary>
    private static void AssertCause(WhyNotReason reason, Course course, Student student, Dictionary<string, string> keep)
    {
        if (reason.Rules.Count > 0)
        {
            var mostLoss = reason.Kind is ReasonKind.Lot or ReasonKind.EvenTeams ? -1 : 0;
            var eachAlone = reason.Rules.All(rule => Contrast(CourseRelaxer.Without(course, [rule])) <= mostLoss);
            Assert.True(eachAlone || Contrast(CourseRelaxer.Without(course, reason.Rules)) <= mostLoss, reason.Sentence);
        }

        if (reason.Kind is ReasonKind.Weights or ReasonKind.Others)
        {
            var topics = course.Menu.Topics.Select(topic => topic with { Weight = 1 });
            var unweighted = course with { Menu = course.Menu with { Topics = [.. topics] } };
            Assert.Equal(reason.Kind == ReasonKind.Weights, Contrast(unweighted) <= 0);
        }

        // Above zero where the topic is worse for the class than some lower choice of the student's.
        int Contrast(Course variant)
        {
            var ranking = variant.WithRankingsOnMenu().Students.First(each => each.Id == student.Id).Ranking;
            var valid = BruteForce.Valid(variant).ToList();
            var given = BestOf(valid.Where(picks => picks[student.Id] == reason.Topic));
            var lower = BestOf(valid.Where(picks => !(ranking.RankOf(picks[student.Id]) <= reason.Rank)));
            return given is null ? 1 : given.Measures.AsSpan().SequenceCompareTo(lower.Measures);

            ReferenceScore BestOf(IEnumerable<Dictionary<string, string>> some) =>
                some.Min(picks => new ReferenceScore(variant, picks, keep));
        }
    }

    private static bool StatesTheLoss(WhyNotReason reason, string student, ReferenceScore actual, ReferenceScore other)
    {
        if (reason.Sentence.Contains("with or without the weights"))
        {
            return true;
        }

        var (gain, loss) = (actual.Ranks[student] - other.Ranks[student], other.TotalRank - actual.TotalRank);
        var numbers = Numbers(reason);
        return numbers[0] > 0 && reason.Sentence switch
        {
            var text when text.Contains("did not rank") || text.Contains("their first") =>
                numbers[0] == other.OffList - actual.OffList,
            var text when text.Contains("fewer") => numbers[0] == actual.At(numbers[1]) - other.At(numbers[1]),
            var text when text.Contains("at rank") => numbers[0] == other.At(numbers[1]) - actual.At(numbers[1]),
            var text when text.Contains("squared") => numbers[0] == Squares(other) - Squares(actual),
            _ => numbers is [var net] ? net == loss : numbers[0] == gain && numbers[1] == gain + loss,
        };
    }

    private static int Squares(ReferenceScore score) => score.Ranks.Values.Sum(rank => rank * rank);

    private static int[] Numbers(WhyNotReason reason) =>
        [.. Number().Matches(reason.Sentence.Split(" The rule")[0]).Select(match => int.Parse(match.Value, null))];

    [GeneratedRegex(@"\d+")]
    private static partial Regex Number();

    [GeneratedRegex(@"\b(S\d|pin|forbid|together|apart|(?<!You )veto)", RegexOptions.IgnoreCase)]
    private static partial Regex PeopleOrPrivateRules();
}
