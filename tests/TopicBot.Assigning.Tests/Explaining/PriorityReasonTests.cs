using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Explaining;

public sealed class PriorityReasonTests
{
    [Fact]
    public void Explain_ATopicThatAHigherClassWanted_GivesPriorityAsTheReason()
    {
        var course = Course("A B", Student("Ann", "A B") with { Priority = 1 }, Student("Bob", "A"));

        Assert.Equal(
            "Students with a higher priority go first. Giving it to you would have been worse for them.", Why(course, "Bob"));
    }

    [Fact]
    public void Explain_ATopicForOthers_SaysWhomItIsFor()
    {
        var course = Course([Topic("A") with { OnlyFor = new("year 5", "year 6") }, Topic("B")], Student("Ann", "A B"));

        Assert.Equal("It is only for year 5 or year 6.", Why(course, "Ann"));
    }

    [Theory]
    [InlineData(-1, " That leaves out students with a lower priority than theirs.")]
    [InlineData(1, "")]
    public void Explain_ALossInOnesOwnClass_SaysIfLowerClassesAreNotCounted(int otherPriority, string note)
    {
        var other = Student("Cy", "C") with { Priority = otherPriority };
        var course = Course("A B C", Student("Ann", "A"), Student("Bob", "A B"), other);

        Assert.Equal($"Giving it to you would have put 1 more student on a topic they did not rank.{note}", Why(course, "Bob"));
    }

    [Fact]
    public void CostliestRules_WithPriorities_SaysThatOneClassIsCounted()
    {
        var course = Course("A B C", Student("Ann", "A B C") with { Priority = 1 }, Student("Bob", "B C A"))
            .With(Forbid("Ann", "A"));

        var cost = Assert.Single(TradeoffAnalyzer.CostliestRules(course, course.Solved(), Untimed));

        Assert.EndsWith("costs 1 rank. That counts only the highest priority that it affects.", cost.Sentence);
    }

    private static string Why(Course course, string student) =>
        Assert.Single(WhyNotExplainer.Explain(course, course.Solved(), student, Untimed)).Sentence;
}
