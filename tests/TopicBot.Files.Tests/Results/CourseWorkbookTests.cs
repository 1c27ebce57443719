using System.Text.Json;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Files.Exports;
using TopicBot.Files.IO;
using TopicBot.Files.Results;
using TopicBot.Files.Tests.Support;

namespace TopicBot.Files.Tests.Results;

public sealed class CourseWorkbookTests
{
    [Fact]
    public void Write_RandomCourses_ReadsBackTheSame() => Assert.All(RandomCourses.Draw(80), course =>
    {
        var read = Read.Topics(new SourceFile("f.xlsx", CourseWorkbook.Write(course, "Title").Content)).IsUnderstood();

        Assert.Equal(JsonSerializer.Serialize(course), JsonSerializer.Serialize(read.Value));
    });

    [Fact]
    public void Write_ARepair_KeepsTheTitleAndTheEarlierResult()
    {
        Allocation keep = new([new("1", "A1"), new("gone", "Withdrawn")]);
        var file = CourseWorkbook.Write(Samples.Small.Course, "=1+1", keep);

        var extras = CourseWorkbook.ReadExtras(new(file.Name, file.Content)).IsUnderstood().Value;

        Assert.Equal("=1+1", extras.Title);
        Assert.Equal(keep, extras.Kept.Placements(Samples.Small.Course));
    }

    [Fact]
    public void Write_NoStudentsYet_StartsANewRoundWithItsMenu()
    {
        var file = CourseWorkbook.Write(new(Read.Menu, []), "Draft");

        Assert.Equal(Read.Menu.Topics, Read.Topics(new SourceFile(file.Name, file.Content)).IsUnderstood().Value.Menu.Topics);
    }

    [Theory]
    [InlineData(ExportFormat.Csv)]
    [InlineData(ExportFormat.Xlsx)]
    public void ReadResult_OurOwnExport_GivesItsPlacementsAndDates(ExportFormat format)
    {
        var report = Samples.Small with { ShowsRanks = true };

        var earlier = CourseReader.ReadResult(new("f", report.Bytes(format))).IsUnderstood().Value;

        Assert.Equal(
            report.Assignment.Allocation,
            earlier.Placements(report.Course));
        Assert.Equal(report.Schedule.Dates, earlier.Dates(report.Course.Menu));
    }

    [Theory]
    [InlineData(ExportFormat.Csv)]
    [InlineData(ExportFormat.Xlsx)]
    public void ReadStudents_NamesLikeFormulas_ComeBackUnchanged(ExportFormat format)
    {
        string[] names = ["=1+1", "'=1+1", "+1", "@SUM(A1)", "'tis"];
        var report = Samples.Of(names);

        var students = CourseReader.ReadStudents(
            new("f", (report with { Schedule = null, ShowsRanks = false }).Bytes(format)), Read.Menu);

        Assert.Equal(names, students.IsUnderstood().Value.Select(student => student.Name));
    }

    [Fact]
    public void Placements_ANamesakeJoined_IsSomeoneElse()
    {
        var earlier = CourseReader.ReadResult(Read.File("student,id,topic\nAda,1,A1\nBo,2,Paging")).IsUnderstood().Value;
        var course = new Course(Read.Menu, [new("7", "Ada", Ranking.Empty), new("Bo", "Bo", Ranking.Empty)]);

        Assert.Equal(new Allocation([new("1", "A1"), new("Bo", "A2")]), earlier.Placements(course));
    }
}
