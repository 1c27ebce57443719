using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Tests.Courses;

public sealed class CourseFingerprintTests
{
    private static readonly Course Plain = new(
        new Menu([new Topic("A", "Alpha"), new Topic("B", "Beta")], [], []),
        [new Student("1", "Ada", Ranking.InOrder("A", "B")), new Student("2", "Ben", Ranking.Empty)]);

    private static readonly Course EveryField = new(
        new Menu(
            [
                new Topic("A", "Alpha")
                {
                    Theme = "Memory", Required = true, Weight = 1.50m, Seats = 3, MinSeats = 2, Supervisor = "Dr. Okoye",
                    Link = "https://example.org/a", Description = "Seven items or so",
                },
                new Topic("B", "Beta") { Theme = "Learning", Weight = 0.25m, Seats = 0, Supervisor = "Dr. Lund" },
                new Topic("C", "Gamma") { Weight = 2m },
            ],
            [new Theme("Memory", Required: true, Max: 2), new Theme("Learning")],
            [new Supervisor("Dr. Okoye", Max: 3), new Supervisor("Dr. Lund")]),
        [
            new Student("2", "Ben", new Ranking([["C", "A"], ["B"]])),
            new Student("1", "Ada", Ranking.InOrder("A")) { Vetoes = ["C", "B"] },
            new Student("file:Zoe Park", "Zoe Park", Ranking.Empty),
        ])
    {
        Policy = new() { MaxPerTheme = 1, Objective = Objective.Fairest, Unranked = UnrankedPolicy.Next, MinPicks = 2 },
        Rules =
        [
            new PersonalRule(PersonalRuleKind.Pin, ["1"], "A"),
            new PersonalRule(PersonalRuleKind.Forbid, ["2"], "C"),
            new PersonalRule(PersonalRuleKind.Together, ["2", "1"]),
            new PersonalRule(PersonalRuleKind.Apart, ["1", "file:Zoe Park"]),
        ],
        Seed = "f77cd64021a19df28d93",
    };

    private static readonly Course AwkwardText = new(
        new Menu(
            [new Topic("É<1>", "Café") { Theme = "Mémoire 🧠 & \"co\"", Weight = 1.0m, Supervisor = "O'Néil \\ 王 + a/b" }],
            [new Theme("Mémoire 🧠 & \"co\"")],
            [new Supervisor("O'Néil \\ 王 + a/b", Max: 1)]),
        [new Student("file:Zoe\u0308\t\n\u00A0\u2028\u200D\u007F\u0001", "Zoë", Ranking.InOrder("É<1>"))])
    {
        Policy = new() { Objective = Objective.Firsts },
        Seed = "Frühling 🌱",
    };

    [Fact]
    public void Of_AnyCourse_GivesTheHashThatTheFirstReleaseStored()
    {
        Assert.Equal(new(1, "a2773296f106"), CourseFingerprint.Of(Plain));
        Assert.Equal(new(1, "797dcaaf6853"), CourseFingerprint.Of(EveryField));
        Assert.Equal(new(1, "93af9c5e1a99"), CourseFingerprint.Of(AwkwardText));
    }

    [Fact]
    public void Matches_OtherLabels_StillHolds()
    {
        var topics = EveryField.Menu.Topics.Select(topic => topic with { Title = "New", Link = null, Description = "New" });
        var students = EveryField.Students.Select(student => student with { Name = "New", Address = "new@example.org" });
        var relabelled = EveryField with { Menu = EveryField.Menu with { Topics = [.. topics] }, Students = [.. students] };

        Assert.True(CourseFingerprint.Of(EveryField).Matches(relabelled));
    }

    [Fact]
    public void Matches_AnotherSeed_Fails() => Assert.False(CourseFingerprint.Of(Plain).Matches(Plain with { Seed = "2" }));

    [Fact]
    public void Matches_TopOrAStudentsOwnPickCount_Fails()
    {
        var fingerprint = CourseFingerprint.Of(Plain);
        var finishedEarly = Plain.Students[0] with { MinPicks = 2 };

        Assert.False(fingerprint.Matches(Plain with { Policy = new() { Unranked = UnrankedPolicy.Top } }));
        Assert.False(fingerprint.Matches(Plain with { Students = [finishedEarly, Plain.Students[1]] }));
    }

    [Fact]
    public void Matches_AnUnknownVersion_Fails() =>
        Assert.False((CourseFingerprint.Of(Plain) with { Version = 2 }).Matches(Plain));
}
