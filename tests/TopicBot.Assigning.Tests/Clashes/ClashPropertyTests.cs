using TopicBot.Assigning.Clashes;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Relaxing;
using TopicBot.Assigning.Tests.Support;
using TopicBot.Assigning.Wording;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Clashes;

public sealed class ClashPropertyTests
{
    [Fact]
    public void FindClash_RandomCourses_NamesRulesThatCannotHoldAndNoneToSpare() => RandomCourses.ForAll(300, (course, _) =>
    {
        var clash = ClashFinder.FindClash(course, EndlessBudget);

        Assert.Equal(BruteForce.IsPossible(course), clash is null);
        if (clash is not null)
        {
            var conflict = RuleConflict.Find(course, CourseRuleFactory.RulesOf(course), new(isDraft: false, EndlessBudget));
            var named = conflict.Rules.Select(rule => rule.Id).ToHashSet();
            var broken = BruteForce.All(course)
                .Select(picks => BruteForce.Broken(course, picks).Intersect(named).ToArray()).ToList();

            Assert.Equal(RuleConflictText.Sentences(conflict), clash.Rules);
            Assert.All(broken, Assert.NotEmpty);
            Assert.All(named, rule => Assert.Contains([rule], broken));
        }
    });

    [Fact]
    public void FindClash_RandomCourses_OffersOnlyCuresThatWork() => RandomCourses.ForAll(300, (course, _) =>
    {
        if (ClashFinder.FindClash(course, EndlessBudget) is { } clash)
        {
            Assert.NotEmpty(clash.Cures);
            Assert.Distinct(clash.Cures.Select(cure => cure.Label));
            Assert.All(clash.Cures, cure => Assert.True(new PlacesBruteForce(cure.Cured).Valid().Any(), cure.Label));
            Assert.All(clash.Cures, cure => Assert.Equal(Rankings(course), Rankings(cure.Cured)));
        }
    });

    [Fact]
    public void FindClash_RandomCourses_RaisesNoNumberFurtherThanItMust() => RandomCourses.ForAll(300, (course, _) =>
    {
        // A cure for "every" topic or theme is one step for all, of which some may not need it.
        var cures = ClashFinder.FindClash(course, EndlessBudget)?.Cures
            .Where(cure => !cure.Changes.Any(change => change.Contains("every"))) ?? [];

        Assert.All(cures.SelectMany(cure => OneStepLess(course, cure.Cured)), less => Assert.False(BruteForce.IsPossible(less)));
    });

    [Fact]
    public void SizesFor_RandomMenus_AreTheSmallestAndLargestClassThatFit() => RandomCourses.ForAll(200, (course, _) =>
    {
        var empty = course with { Students = [], Rules = [] };
        int[] sizes = [.. HeadCounts(course.Menu.Topics)
            .Where(picks => picks.Count > 0 && !BruteForce.Broken(empty, picks).Any()).Select(picks => picks.Count)];

        var clash = ClashFinder.FindClash(course.Menu, course.Policy, EndlessBudget);

        Assert.Equal(sizes.Length == 0 ? null : new(sizes.Min(), sizes.Max()), SizesFor(course));
        Assert.Equal(sizes.Length == 0, clash is not null);
        Assert.All(clash?.Cures ?? [], cure => Assert.NotNull(SizesFor(cure.Cured)));
    });

    private static ClassSizes SizesFor(Course course) => ClashFinder.SizesFor(course.Menu, course.Policy, EndlessBudget);

    private static IEnumerable<string> Rankings(Course course) =>
        course.Students.Select(student => $"{student.Id} {student.Ranking}");

    /// <summary>Every way to fill some of the seats with nameless students.</summary>
    private static IEnumerable<Dictionary<string, string>> HeadCounts(IEnumerable<Topic> topics) => topics
        .Aggregate<Topic, IEnumerable<string[]>>([[]], (partial, topic) => partial.SelectMany(codes =>
            Enumerable.Range(0, topic.Seats + 1).Select(load => codes.Concat(Enumerable.Repeat(topic.Code, load)).ToArray())))
        .Select(codes => codes.Index().ToDictionary(each => $"{each.Index}", each => each.Item));

    /// <summary>The cured course with one of its changed numbers a step nearer to what it was.</summary>
    private static IEnumerable<Course> OneStepLess(Course course, Course cured)
    {
        static IEnumerable<T[]> Each<T>(IReadOnlyList<T> before, IReadOnlyList<T> after, Func<T, T, T> stepBack) => after
            .Select((item, index) => (Index: index, Item: item, Less: stepBack(before[index], item)))
            .Where(each => !each.Less.Equals(each.Item))
            .Select(each => after.Select((item, index) => index == each.Index ? each.Less : item).ToArray());

        var (was, now) = (course.Menu, cured.Menu);
        var seats = Each(was.Topics, now.Topics, (old, topic) => topic with { Seats = Math.Max(old.Seats, topic.Seats - 1) });
        var teams = Each(was.Topics, now.Topics, (old, topic) =>
            topic with { MinSeats = Math.Min(old.MinSeats, topic.MinSeats + 1) });
        var themes = Each(was.Themes, now.Themes, (old, theme) =>
            old.Max == theme.Max ? theme : theme with { Max = theme.Max - 1 });
        var supervisors = Each(was.Supervisors, now.Supervisors, (old, each) =>
            old == each ? each : each with { Max = each.Max - 1 });
        return seats.Concat(teams).Select(topics => cured with { Menu = now with { Topics = topics } })
            .Concat(themes.Select(less => cured.With(less)))
            .Concat(supervisors.Select(less => cured.With(less)));
    }
}
