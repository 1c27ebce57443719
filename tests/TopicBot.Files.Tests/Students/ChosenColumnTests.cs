using TopicBot.Assigning.Courses;
using TopicBot.Files.Students;
using TopicBot.Files.Tests.Support;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Tests.Students;

public sealed class ChosenColumnTests
{
    private static readonly string[] Names = ["Ada", "Ben", "Cleo", "Dev"];

    [Theory]
    [InlineData("1,7|2.3|1,70|", false, "1 2 1 0")]
    [InlineData("1,7|2.3|1,70|", true, "2 1 2 0")]
    [InlineData("87 %|0|n/a|91.5%", false, "2 1 0 3")]
    [InlineData("1|0|1|", true, "1 2 1 0")]
    [InlineData("yes|no|x|", false, "1 0 1 0")]
    [InlineData("|||", false, "0 0 0 0")]
    public void ReadChosenColumns_Marks_KeepsOnlyTheirOrder(string cells, bool lowerGoesFirst, string expected)
    {
        var students = Columns(Roster("Mark", cells), new([], "mark") { LowerGoesFirst = lowerGoesFirst }).IsUnderstood().Value;

        Assert.Equal(expected, string.Join(' ', students.Select(student => student.Priority)));
        Assert.All(students, student => Assert.Empty(student.Tags));
    }

    [Theory]
    [InlineData("Year", "5|6,0|5, 6|", "Year 5|Year 6|Year 5; Year 6|")]
    [InlineData("Backend", "yes|no|x|", "Backend||Backend|")]
    [InlineData("Gender", "F|F|M|X", "F|F|M|X")]
    [InlineData("Programme", "MSc|BSc, minor|-|=1+1", "MSc|BSc; minor||=1+1")]
    public void ReadChosenColumns_Tags_ReadAsTheirColumnMeansThem(string header, string cells, string expected) => Assert.Equal(
        expected,
        string.Join('|', Columns(Roster(header, cells), new([header], null)).IsUnderstood().Value.Select(each => each.Tags)));

    [Fact]
    public void ReadChosenColumns_AGradebookWithNamesakes_GivesEachTheirOwnRow()
    {
        const string Gradebook = """
            Student,ID,SIS Login ID,Section,Quiz,Final Score
            Points Possible,,,,10,(read only)
            "Lee, Kim",11,kl1,North,9,71.5
            "Lee, Kim",12,kl2,South,3,88
            """;

        var students = Columns(Gradebook, new(["Section"], "Final Score")).IsUnderstood().Value;

        Assert.Equal(["North 1", "South 2"], students.Select(student => $"{student.Tags} {student.Priority}"));
    }

    [Theory]
    [InlineData("1|B+||", "", "Mark", "row 3, column B: \"B+\" is no priority. Write a number")]
    [InlineData("yes|maybe|no|", "Mark", "", "row 3, column B: \"maybe\" is among ticks. Write yes or no")]
    [InlineData("1|2||", "", "Marks", "has no column \"Marks\". Did you mean \"Mark\"?")]
    [InlineData("1|2||", "Programme", "", "has no column \"Programme\". Name one of \"Name\"")]
    public void ReadChosenColumns_WithAMistake_NamesTheCellAndTheFix(string cells, string tags, string priority, string error)
    {
        ChosenColumns chosen = tags.Length > 0 ? new([tags], null) : new([], priority);

        Assert.Contains(error, Columns(Roster("Mark", cells), chosen).IsRefused());
    }

    [Fact]
    public void ReadChosenColumns_TooManyTagsOverSeveralColumns_NamesTheRow()
    {
        var roster = $"Name,Skills,Year\nAda,{string.Join(';', Enumerable.Range(0, 25).Select(each => $"s{each}"))},5";

        Assert.Contains("row 2: \"Ada\" has more than 25 tags", Columns(roster, new(["Skills", "Year"], null)).IsRefused());
    }

    private static string Roster(string header, string cells) =>
        $"Name;{header}\n" + string.Join('\n', Names.Zip(cells.Split('|'), (name, cell) => $"{name};{cell}"));

    private static ParseOutcome<IReadOnlyList<Student>> Columns(string roster, ChosenColumns chosen) =>
        CourseReader.ReadChosenColumns(Read.File(roster), Read.Students(roster).IsUnderstood().Value, chosen);
}
