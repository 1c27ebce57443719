using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Relaxing;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Explaining;

/// <summary>The reasons given in courses with tags, priority or a waiting list, against brute force.</summary>
public sealed class TagReasonPropertyTests
{
    [Fact]
    public void Explain_RandomCourses_GivesTheTrueKindOfReason()
    {
        HashSet<ReasonKind> seen = [];
        ForSolved(200, (course, assignment) =>
        {
            var reference = new PlacesBruteForce(course);
            var waiting = assignment.Waiting.Order().ToList();
            var rivals = reference.Valid().Where(other => reference.Waiting(other).SequenceEqual(waiting)).ToList();
            foreach (var student in course.Students)
            {
                var reasons = WhyNotExplainer.Explain(course, assignment, student.Id, Untimed);
                foreach (var reason in reasons.Where(each => each.Role is null || assignment.Allocation.HasTopic(each.Topic)))
                {
                    var wanted = (student.Id, reason.Topic, reason.Role);
                    var withPlace = rivals.Where(other => other.Any(place => (place.Student, place.Topic, place.Role) == wanted))
                        .MinBy(reference.Score, PlacesBruteForce.InOrder);

                    Assert.Contains(reason.Kind, TrueKinds(reference, student, [.. assignment.Allocation], withPlace));
                    Assert.DoesNotMatch(@"S\d", reason.Sentence);
                    seen.Add(reason.Kind);
                }
            }
        });

        Assert.Empty(new[] { ReasonKind.Priority, ReasonKind.Others, ReasonKind.Lot, ReasonKind.Rule }.Except(seen));
    }

    [Fact]
    public void WorstLosses_RandomCourses_CountThoseWhomARuleLeavesWaiting()
    {
        var seen = 0;
        ForSolved(80, (course, assignment) =>
        {
            var losses = TradeoffAnalyzer.WorstLosses(course, assignment, Untimed, CancellationToken.None).ToList();
            foreach (var loss in losses.Where(loss => loss.Kind == RuleLossKind.Waiting))
            {
                var eased = CourseRelaxer.Without(course, [loss.Rule]);
                var result = eased.Solved();

                Assert.True(PlacesBruteForce.Allows(eased, result));
                Assert.Equal(assignment.Waiting.Count - loss.Amount, result.Waiting.Count);
                seen++;
            }

            Assert.Equal(losses.Count, TradeoffAnalyzer.CostliestRules(course, assignment, Untimed).Count);
        });

        Assert.NotEqual(0, seen);
    }

    private static void ForSolved(int count, Action<Course, Assignment> check) =>
        RandomCourses.ForAllWithTags(count, (course, _) =>
        {
            if (new PlacesBruteForce(course).Valid().Any())
            {
                check(course, course.Solved());
            }
        });

    /// <param name="withPlace">The best assignment that gives the student the place, or null if none does.</param>
    private static ReasonKind[] TrueKinds(PlacesBruteForce reference, Student student, Place[] actual, Place[] withPlace)
    {
        if (withPlace is null)
        {
            return [ReasonKind.Rule];
        }

        if (withPlace.Length > actual.Length)
        {
            return [ReasonKind.Others];
        }

        var firstToLose = reference.RanksByClass(actual).Zip(reference.RanksByClass(withPlace))
            .Where(each => !each.First.Ranks.SequenceEqual(each.Second.Ranks))
            .Select(each => (int?)each.First.Priority)
            .FirstOrDefault();
        if (firstToLose is null)
        {
            return [reference.Score(actual).SequenceEqual(reference.Score(withPlace)) ? ReasonKind.Lot : ReasonKind.EvenTeams];
        }

        return firstToLose > student.Priority ? [ReasonKind.Priority] : [ReasonKind.Others, ReasonKind.Weights];
    }
}
