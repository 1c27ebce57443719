using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Solving;

public sealed class TopShieldTests
{
    private const string SharedTaste = "T1 T2 T3 T4 T5 T6 T7 T8";

    [Fact]
    public void Solve_RandomCoursesUnderTop_ALongerListNeverCostsOneOfTheFirstPicks() =>
        RandomCourses.ForPossible(300, (course, random) => AssertLongerListsAreSafe(UnderTop(course), random));

    /// <summary>Near-equal tastes make ties common, so that the lot is put to the test as well.</summary>
    [Theory]
    [InlineData(Objective.Sum)]
    [InlineData(Objective.Squared)]
    [InlineData(Objective.Fairest)]
    [InlineData(Objective.Firsts)]
    public void Solve_CrowdedClassesUnderTop_ALongerListNeverCostsOneOfTheFirstPicks(Objective objective)
    {
        for (var seed = 0; seed < 15; seed++)
        {
            var random = new Random(seed);
            var topics = Topics(8);
            string Taste() => string.Join(' ', topics.Select(topic => topic.Code).OrderBy(code => code[1] + random.Next(3)));
            var course = Course(topics, [.. Enumerable.Range(1, 6).Select(number => Student($"S{number}", Taste()))]) with
            {
                Policy = new() { Objective = objective, Unranked = UnrankedPolicy.Top, MinPicks = random.Next(3, 6) },
                Seed = $"{seed}",
            };

            AssertLongerListsAreSafe(course, random);
        }
    }

    [Theory]
    [InlineData(UnrankedPolicy.Avoid, true)]
    [InlineData(UnrankedPolicy.Top, false)]
    public void Solve_OneOfEightWithOneTasteStopsAtFive_GainsOnlyUnderAvoid(UnrankedPolicy unranked, bool getsOneOfFive)
    {
        var course = Course(Topics(8), [Student("Short", "T1 T2 T3 T4 T5"), .. Students(7, SharedTaste)]) with
        {
            Policy = new() { Unranked = unranked, MinPicks = 5 },
        };

        Assert.All(Enumerable.Range(0, 10), seed =>
            Assert.Equal(getsOneOfFive, (course with { Seed = $"{seed}" }).Solved().Places[0].Rank is not null));
    }

    [Theory]
    [InlineData(UnrankedPolicy.Avoid)]
    [InlineData(UnrankedPolicy.Top)]
    public void Solve_AStudentsOwnPickCount_StandsInForTheCourses(UnrankedPolicy unranked)
    {
        var ann = Student("Ann", "A");
        var course = Course([Topic("A"), Topic("B"), Topic("X", seats: 0)], ann, Student("Bob", "A X B")) with
        {
            Policy = new() { Unranked = unranked, MinPicks = 3 },
        };

        Assert.Equal("B A", course.Solved().Codes());
        Assert.Equal("A B", (course with { Students = [ann with { MinPicks = 1 }, course.Students[1]] }).Solved().Codes());
    }

    private static Course UnderTop(Course course) =>
        course.WithRankingsOnMenu() with { Policy = course.Policy with { Unranked = UnrankedPolicy.Top } };

    /// <summary>One student's list grows a tier at a time. Once they have one of their first picks, they always do.</summary>
    private static void AssertLongerListsAreSafe(Course course, Random random)
    {
        var position = random.Next(course.Students.Count);
        var student = course.Students[position];
        var asked = student.MinPicks ?? course.Policy.MinPicks;
        var hadFirstPick = false;
        for (var tiers = 1; tiers <= student.Ranking.Tiers.Count; tiers++)
        {
            Student[] students = [.. course.Students];
            students[position] = student with { Ranking = new(student.Ranking.Tiers.Take(tiers)) };
            var rank = (course with { Students = students }).Solved().Places[position].Rank;
            var hasFirstPick = rank is not null && student.Ranking.Tiers.Take(rank.Value - 1).Sum(tier => tier.Count) < asked;

            Assert.True(hasFirstPick || !hadFirstPick, $"{student.Id} loses by ranking {tiers} tiers (seed {course.Seed}).");
            hadFirstPick = hasFirstPick;
        }
    }
}
