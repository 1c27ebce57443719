using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Clashes;

public sealed class CureKeyTests
{
    [Fact]
    public void Key_UnderOtherTitlesAndNames_IsTheSameAndTellsTheCuresApart() => RandomCourses.ForAll(200, (course, _) =>
    {
        // Labels keep their length, which decides whether two long cures would read alike and be offered once.
        var relabelled = course with
        {
            Menu = course.Menu with { Topics = [.. course.Menu.Topics.Select(topic => topic with { Title = "Xx" })] },
            Students = [.. course.Students.Select(student => student with { Name = "Yy" })],
        };

        Assert.Equal(Keys(course), Keys(relabelled));
        Assert.Distinct(Keys(course));
    });

    [Fact]
    public void Key_OfOneLimitEasedFurther_Differs() =>
        Assert.NotEqual(Keys(Course("A", Students(2)))[0], Keys(Course("A", Students(3)))[0]);

    [Fact]
    public void Key_OfAPersonalRule_FollowsTheRuleAndNotItsPosition()
    {
        var course = Course("A B", Students(2));
        var key = Assert.Single(Keys(course.With(Pin("S1", "Gone"))));

        Assert.Equal([key], Keys(course.With(Forbid("S2", "A"), Pin("S1", "Gone"))));
        Assert.DoesNotContain(key, Keys(course.With(Pin("S2", "Gone"))));
    }

    private static string[] Keys(Course course) =>
        [.. ClashFinder.FindClash(course, EndlessBudget)?.Cures.Select(cure => cure.Key) ?? []];
}
