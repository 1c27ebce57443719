using TopicBot.Assigning.Courses;
using TopicBot.Files.Tests.Support;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Students;

public sealed class TeamTableTests
{
    private static readonly Student[] Class =
    [
        new("1", "Okafor, Amara", Ranking.Empty),
        new("2", "Ben", Ranking.Empty) { Address = "ben@example.org" },
        new("3", "Cleo", Ranking.Empty),
    ];

    [Theory]
    [InlineData("student,team\n\"Okafor, Amara\",Owls\nBen,owls \nCleo,", "Owls Owls -")]
    [InlineData("Team;Email\nA;ben@example.org\nA;3", "- A A")]
    [InlineData("group,members\n7,Ben; Cleo", "- 7 7")]
    [InlineData("id,name,team\n99,Ben,A\n3,Somebody,A\n3,Cleo,A", "- A A")]
    public void ReadTeams_AsPeopleWriteThem_GivesEachTheirTeam(string table, string expected)
    {
        var students = CourseReader.ReadStudentDetails(Read.File(table), new(Read.Menu, Class), Read.Today).IsUnderstood().Value;

        Assert.Equal(expected, string.Join(' ', students.Select(student => student.Team ?? "-")));
    }

    [Theory]
    [InlineData("student,team\nClio,A", "row 2, column A: \"Clio\" is not among the students. Did you mean \"Cleo\"?")]
    [InlineData("student,team\nBen,A\n2,B", "row 3, column A: \"2\" is already in the team \"A\", in row 2.")]
    [InlineData("student,team\n,A", "row 2, column A: the student is missing.")]
    [InlineData("student,team\nOkafor, Amara,A", "row 2: there are more cells than headers.")]
    [InlineData("Ben,A\nCleo,A", "has no columns headed \"student\" and \"team\"")]
    public void ReadTeams_WithAMistake_NamesTheCellAndTheFix(string table, string error)
    {
        var failure = Assert.IsType<ParseFailure<IReadOnlyList<Student>>>(
            CourseReader.ReadStudentDetails(Read.File(table), new(Read.Menu, Class), Read.Today));

        Assert.Contains(error, Assert.Single(failure.Errors));
    }
}
