using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Explaining;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Tests.Support;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Explaining;

public sealed class WhyNotTests
{
    private static readonly Course Contest = Course("A B C D", Student("Ann", "A B"), Student("Bob", "A=C B"));

    /// <summary>Ann gets B: with A, she would push Bob to C, his third choice.</summary>
    private static readonly Course Squeeze = Course("A B C", Student("Ann", "A B C"), Student("Bob", "A X C B")) with
    {
        Menu = new([Topic("A"), Topic("B"), Topic("C"), Topic("X", seats: 0)], [], []),
    };

    [Theory]
    [InlineData(Objective.Sum, "You would have gained 1 rank, but others would have lost 2 in all.")]
    [InlineData(Objective.Fairest, "Giving it to you would have left 1 more student at rank 3.")]
    [InlineData(Objective.Firsts, "Giving it to you would have left 1 fewer student at rank 2.")]
    [InlineData(
        Objective.Squared,
        "Others would have lost more than you gained: the class's total of squared ranks would have risen by 5.")]
    public void Explain_OthersWouldLoseMore_SaysHowMuch(Objective objective, string sentence) =>
        Assert.Equal(new("A", 1, ReasonKind.Others, sentence), Only(Squeeze.With(objective), "Ann"));

    [Fact]
    public void Explain_ATie_SaysThatTheLotDecided()
    {
        var course = Course("A B", Students(2, "A B"));
        var loser = course.Solved().Places.Single(placed => placed.Rank == 2).Place.Student;

        Assert.Equal(
            "It was a tie. Giving it to you would have been just as good for the class, so the lot decided.",
            Only(course, loser).Sentence);
    }

    [Theory]
    [InlineData(1, "Giving it to you would have put 1 more student on a topic they did not rank.")]
    [InlineData(2, "Giving it to you would have put 1 more student with a long enough list on a topic they did not rank.")]
    public void Explain_AnotherWouldFallOffTheirList_SaysSo(int minPicks, string sentence)
    {
        var course = Course([Topic("A"), Topic("B"), Topic("X", seats: 0)], Student("Ann", "A B"), Student("Bob", "A X"));

        Assert.Equal(sentence, Only(course with { Policy = new() { MinPicks = minPicks } }, "Ann").Sentence);
    }

    [Fact]
    public void Explain_APrivateRuleOrAPublicOne_ReadsTheSame()
    {
        var course = Course("A B", Student("Ann", "A B"), Student("Bob", "B A"));
        Course[] ruled =
        [
            course.With(Forbid("Ann", "A")),
            course.With(Pin("Ann", "B")),
            course.With(Pin("Bob", "A")),
            course with { Students = [course.Students[0], course.Students[1] with { Vetoes = ["B"] }] },
            Course([Topic("A"), Topic("B") with { Required = true }], Student("Ann", "A B")),
        ];

        Assert.All(ruled, each =>
            Assert.Equal("No assignment within the course's rules gives it to you.", Only(each, "Ann").Sentence));
    }

    [Fact]
    public void Explain_AfterASwapThatLeftThingsWorse_GivesNoReason()
    {
        var swapped = new Assignment([new(new("Ann", "B"), 2), new(new("Bob", "C"), 1)], IsProven: false);

        Assert.Equal(ReasonKind.Unknown, Assert.Single(WhyNotExplainer.Explain(Contest, swapped, "Ann", Untimed)).Kind);
    }

    [Fact]
    public void Explain_WithNoTime_DoesNotGuess() => Assert.Equal(
        ReasonKind.Unknown,
        Assert.Single(WhyNotExplainer.Explain(Squeeze, Squeeze.Solved(), "Ann", new() { TimeLimit = TimeSpan.Zero })).Kind);

    [Theory]
    [InlineData("Ann")]
    [InlineData("Stranger")]
    public void Explain_AFirstChoiceOrAStranger_HasNothingToSay(string student) =>
        Assert.Empty(WhyNotExplainer.Explain(Contest, Contest.Solved(), student, Untimed));

    [Fact]
    public void Explain_FarDownALongList_StopsAtTen()
    {
        var course = Course(Topics(15), Student("Ann", string.Join(' ', Topics(15).Select(topic => topic.Code))))
            .With(Pin("Ann", "T15"));

        var reasons = WhyNotExplainer.Explain(course, course.Solved(), "Ann", Untimed);

        Assert.Equal(Enumerable.Range(1, 10), reasons.Select(reason => reason.Rank));
    }

    private static WhyNotReason Only(Course course, string student) =>
        Assert.Single(WhyNotExplainer.Explain(course, course.Solved(), student, Untimed));
}
