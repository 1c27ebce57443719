using ClosedXML.Excel;
using TopicBot.Assigning.Courses;
using TopicBot.Files.Exports;
using TopicBot.Files.IO;
using TopicBot.Files.Results;
using TopicBot.Files.Tests.Support;

namespace TopicBot.Files.Tests;

public sealed class MisplacedFileTests
{
    private const string Rules = "rule,student,topic\nforbid,Ada,A1\npin,Bo,A2";
    private const string Rankings = "student,choice 1,choice 2\nAda,A1,A2\nBo,A2,B1";

    private static readonly Course Course = new(Read.Menu, [new("1", "Ada", Ranking.Empty), new("2", "Bo", Ranking.Empty)]);

    [Theory]
    [InlineData(Rules)]
    [InlineData("Spring term\n\nName;Title;TYPE;Why\nAda;Caching;Never;Did it last year")]
    [InlineData("kind\tstudent 1\tstudent 2\nkeep apart\tAda\tBo")]
    [InlineData("| Rule | Who | Code |\n|---|---|---|\n| pinned | Ada | A1 |")]
    public void Rules_InAnyWording_AreKnownReadAndRefusedAsAnythingElse(string text)
    {
        var file = Read.File(text);

        Assert.True(CourseReader.HoldsRules(file));
        Assert.NotEmpty(CourseReader.ReadRules(file, Course).IsUnderstood().Value.Personal);
        Assert.Contains("holds rules about people, not rankings", CourseReader.ReadStudents(file, Read.Menu).IsRefused());
        Assert.Contains("holds rules about people, not topics", Read.Topics(file).IsRefused());
        Assert.Contains("holds rules about people, not a result", CourseReader.ReadResult(file).IsRefused());
    }

    [Theory]
    [InlineData("rule,student,topic\nban,Ada,A1", "\"ban\" is not a rule")]
    [InlineData("forbid,Ada,A1", "Start it with the header row")]
    [InlineData("student,topic,action\nAda,A1,forbid\nBo,A2,pin", "Start it with the header row")]
    public void Rules_WithAMistake_AreStillRules(string text, string error)
    {
        Assert.True(CourseReader.HoldsRules(Read.File(text)));
        Assert.Contains(error, CourseReader.ReadRules(Read.File(text), Course).IsRefused());
    }

    [Theory]
    [InlineData("name,type\nAda,student\nBo,auditor")]
    [InlineData("student,type,choice 1,choice 2\nAda,together,A1,A2\nBo,separate,A2,A1")]
    [InlineData("student,How often have you presented?,ranking\nAda,never,A1\nBo,never,A2")]
    [InlineData("student,choice 1\nPin,A1")]
    [InlineData("title,name,section\nMs,Ada,1\nMr,Bo,2")]
    public void Students_WithWordsThatOtherFilesHave_AreStillStudents(string text)
    {
        Assert.False(CourseReader.HoldsRules(Read.File(text)));
        Assert.NotEmpty(Read.Students(text).IsUnderstood().Value);
    }

    [Fact]
    public void Workbook_WithRulesAndNotes_HoldsRules()
    {
        var file = Workbook("Remember to ask Ada", Rules);

        Assert.True(CourseReader.HoldsRules(file));
        Assert.Equal(2, CourseReader.ReadRules(file, Course).IsUnderstood().Value.Personal.Count);
    }

    [Fact]
    public void Workbook_WithRulesBesideRankings_GivesTheRankingsAndSaysWhatWasLeftOut()
    {
        var file = Workbook(Rules, Rankings);
        var read = CourseReader.ReadStudents(file, Read.Menu).IsUnderstood();

        Assert.False(CourseReader.HoldsRules(file));
        Assert.Equal("Ada: A1, A2 | Bo: A2, B1", read.Summary());
        Assert.Contains("holds rules about people", Assert.Single(read.Warnings));
    }

    [Fact]
    public void HoldsRules_OurOwnWorkbookOrAnEmptyFile_IsFalse()
    {
        var export = CourseWorkbook.Write(Course with { Rules = [new(PersonalRuleKind.Pin, ["1"], "A1")] }, "Seminar");

        Assert.False(CourseReader.HoldsRules(new(export.Name, export.Content)));
        Assert.False(CourseReader.HoldsRules(Read.File("")));
    }

    [Theory]
    [InlineData("code,title\nA1,Caching\nA2,Paging")]
    [InlineData("title,theme,seats\nSorting,Basics,1\nHashing,Basics,2")]
    [InlineData("id,name\nA1,Caching\nA2,Paging")]
    [InlineData("Memory:\n- Caching\n- Paging")]
    [InlineData("Caching\nPaging\nLocks and latches")]
    public void Topics_GivenAsStudents_AreRefused(string text) =>
        Assert.Contains("holds topics, not students", Read.Students(text).IsRefused());

    [Theory]
    [InlineData(ExportFormat.Csv)]
    [InlineData(ExportFormat.Xlsx)]
    public void Result_GivenAsRankingsOrTopics_IsRefused(ExportFormat format)
    {
        var file = new SourceFile("f", (Samples.Small with { Schedule = null }).Bytes(format));

        Assert.Contains("is a result", CourseReader.ReadStudents(file, Samples.Small.Course.Menu).IsRefused());
        Assert.Contains("is a result", Read.Topics(file).IsRefused());
    }

    private static SourceFile Workbook(params string[] sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var sheet in sheets)
        {
            workbook.AddWorksheet().FirstCell().InsertData(sheet.Split('\n').Select(line => line.Split(',')));
        }

        using var content = new MemoryStream();
        workbook.SaveAs(content);
        return new("f.xlsx", content.ToArray());
    }
}
