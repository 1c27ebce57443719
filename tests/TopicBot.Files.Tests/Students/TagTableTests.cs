using TopicBot.Assigning.Courses;
using TopicBot.Files.Tests.Support;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Students;

public sealed class TagTableTests
{
    private static readonly Student[] Class = [new("1", "Ada", Ranking.Empty), new("2", "Ben", Ranking.Empty)];

    [Theory]
    [InlineData("student,tags,priority\nAda,year 5; backend,2\nBen,-,", "year 5; backend/2 /0")]
    [InlineData("Priority;Name;Tag\n1,7;Ada;a, b\n-0,5;Ben;", "a; b/1 /-1")]
    [InlineData("student,tag,priority\nAda,a,\nAda,b,3\nAda,A,\nBen; Ada,c,", "a; b; c/3 c/0")]
    public void ReadStudentDetails_AsPeopleWriteThem_GivesTagsAndPriority(string table, string expected) => Assert.Equal(
        expected, string.Join(' ', Details(table, Class).IsUnderstood().Value.Select(each => $"{each.Tags}/{each.Priority}")));

    [Theory]
    [InlineData("student,priority\nAda,high", "row 2, column B: \"high\" is no priority. Write a number")]
    [InlineData("student,priority\nAda,1\nAda,2", "row 3, column B: \"Ada\" has another priority in a row above.")]
    [InlineData("student,waiting position\nAda,first", "row 2, column B: \"first\" is no position. Write a whole number from 1")]
    [InlineData("student,waiting position\nAda,0", "row 2, column B: \"0\" is no position.")]
    [InlineData("student,waiting position\nAda,1\nAda,2", "row 3, column B: \"Ada\" has another position in a row above.")]
    public void ReadStudentDetails_WithAMistake_NamesTheCellAndTheFix(string table, string error) =>
        Assert.Contains(error, Details(table, Class).IsRefused());

    [Fact]
    public void ReadStudentDetails_TooManyTagsOverSeveralRows_NamesTheFirstTooMany()
    {
        var table = "student,tag\n" + string.Join('\n', Enumerable.Range(0, 30).Select(tag => $"Ada,{tag}"));

        Assert.Contains("row 27, column B: \"Ada\" has more than 25 tags", Details(table, Class).IsRefused());
    }

    [Fact]
    public void ReadStudentDetails_WithoutAColumn_LeavesWhatAnExportSaid()
    {
        var exported = Class[0] with { Tags = new("a"), Priority = 2, WaitingPosition = 3, HasLeft = true };

        var read = Details("student,team\nAda,Owls", [exported]).IsUnderstood().Value;

        Assert.Equal(exported with { Team = "Owls" }, Assert.Single(read));
    }

    private static ParseOutcome<IReadOnlyList<Student>> Details(string table, Student[] students) =>
        CourseReader.ReadStudentDetails(Read.File(table), new(Read.Menu, students), Read.Today);
}
