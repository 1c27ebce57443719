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
        "By the course's measure, others would have lost more than you gained: "
        + "the class's total of squared ranks would have risen by 5.")]
    public void Explain_OthersWouldLoseMore_SaysHowMuch(Objective objective, string sentence)
    {
        var reason = Only(Squeeze.With(objective), "Ann");

        Assert.Equal(("A", 1, ReasonKind.Others, sentence), (reason.Topic, reason.Rank, reason.Kind, reason.Sentence));
        Assert.Equal("Giving it to you would have been worse for the class as a whole.", reason.WithoutFigures);
    }

    [Fact]
    public void Explain_AnotherWouldLoseTheirFirstPicksUnderTop_SaysSo() => Assert.Equal(
        "Giving it to you would have put 1 more student with a long enough list outside their first 2 picks.",
        Only(Squeeze with { Policy = new() { Unranked = UnrankedPolicy.Top, MinPicks = 2 } }, "Ann").Sentence);

    /// <summary>With A, Ann would push Bob to the heavy C, two ranks down. With equal weights he would go to D.</summary>
    [Fact]
    public void Explain_WhereEqualWeightsWouldTie_BlamesTheWeightsAndNotOthers()
    {
        Topic[] topics = [Topic("A"), Topic("B") with { Weight = 6 }, Topic("C") with { Weight = 3 }, Topic("D")];

        Assert.Equal(ReasonKind.Weights, Only(Course(topics, Student("Ann", "A B"), Student("Bob", "A D C")), "Ann").Kind);
    }

    [Fact]
    public void Explain_ARequiredTopicThatWentByLot_NamesIt()
    {
        var course = Course([Topic("A"), Topic("B"), Required("R")], Student("Ann", "A R"), Student("Bob", "B R"));
        var loser = course.Solved().Allocation.PlacesOn("R").Single().Student;

        Assert.EndsWith("so the lot decided. The rule behind this: R is required.", Only(course, loser).Sentence);
    }

    [Fact]
    public void Explain_ARequiredTopicThatWasNotTheCause_IsNamedOnlyWhereItWas()
    {
        Topic[] topics = [Topic("A"), Topic("B"), Topic("X", seats: 0), Required("R")];
        var course = Course(topics, Student("Ann", "A B R"), Student("Bob", "A X"));

        var reasons = WhyNotExplainer.Explain(course, course.Solved(), "Ann", Untimed);

        Assert.Equal([false, true], reasons.Select(reason => reason.Sentence.Contains("R is required")));
    }

    [Fact]
    public void Explain_OtherRulesOfTheMenu_AreNamed()
    {
        var ann = Student("Ann", "A B");
        Topic[] red = [Topic("A") with { Theme = "Red" }, Topic("B"), Required("R") with { Theme = "Red" }];
        (Course Course, string Rules)[] cases =
        [
            (Course([Topic("A"), Topic("B") with { Theme = "Red" }], ann).With(new Theme("Red", Required: true)),
                "rule behind this: The theme Red is required."),
            (Course([Topic("A"), Required("B") with { Theme = "Red" }], ann).With(new Theme("Red", Required: true)),
                "rules behind this: B is required. The theme Red is required."),
            (Course(red, ann, Student("Bob", "R B")).With(new Theme("Red", Max: 1)),
                "rules behind this: The theme Red allows at most 1 topic. R is required."),
            (Course([Topic("A", seats: 3, minSeats: 2), Topic("B"), Topic("C")], ann, Student("Bob", "C")),
                "rule behind this: A runs only with 2 students or more."),
        ];

        Assert.All(cases, each => Assert.EndsWith(each.Rules, Only(each.Course, "Ann").Sentence));
    }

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
    public void Explain_APrivateRuleOrAMixOfPublicOnes_ReadsTheSame()
    {
        var course = Course("A B", Student("Ann", "A B"), Student("Bob", "B A"));
        Course[] ruled =
        [
            course.With(Forbid("Ann", "A")),
            course.With(Pin("Ann", "B")),
            course.With(Pin("Bob", "A")),
            course with { Students = [course.Students[0], course.Students[1] with { Vetoes = ["B"] }] },
            Course([Topic("A"), Required("B")], Student("Ann", "A B")).With(Pin("Ann", "B")),
            Course([Topic("A", seats: 2, minSeats: 2), Required("B")], Student("Ann", "A B")),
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

    private static Topic Required(string code) => Topic(code) with { Required = true };

    private static WhyNotReason Only(Course course, string student) =>
        Assert.Single(WhyNotExplainer.Explain(course, course.Solved(), student, Untimed));
}
