using System.Globalization;
using System.Text.Json.Nodes;
using ClosedXML.Excel;
using CsvHelper;
using TopicBot.Files.Exports;
using TopicBot.Files.Reports;
using TopicBot.Files.Sheets;
using TopicBot.Files.Tests.Support;

namespace TopicBot.Files.Tests.Exports;

public sealed class DataExportTests
{
    private static readonly AssignmentReport WithRanks = Samples.Small with { ShowsRanks = true };

    [Fact]
    public void Csv_ForTheInstructor_HasARowAStudentWithRanks() => Assert.Equal(
        """
        student,id,topic,title,theme,date,rank
        Jim,1,A1,Calm technology,Ambient,2027-03-23,1
        Mary,2,B1,Memory,Mind,2027-03-30,2
        Jane,3,B2,Attention,Mind,2027-04-13,not ranked
        John,4,A1,Calm technology,Ambient,2027-03-23,no ranking

        """.ReplaceLineEndings("\r\n"),
        WithRanks.Text(ExportFormat.Csv));

    [Fact]
    public void Csv_AwkwardText_StartsNoFormulaAndComesBackUnchanged()
    {
        string[] texts = [.. Samples.Awkward, "\t=1", "two\nlines"];
        var bytes = Samples.Of(texts).Bytes(ExportFormat.Csv);
        using var csv = new CsvParser(new StreamReader(new MemoryStream(bytes)), CultureInfo.InvariantCulture);
        List<string[]> rows = [];
        while (csv.Read())
        {
            rows.Add(csv.Record!);
        }

        Assert.Equal([0xEF, 0xBB, 0xBF], bytes[..3]);
        Assert.All(rows.SelectMany(row => row), cell => Assert.DoesNotMatch(@"^\s*[-=+@]", cell));
        Assert.Equal(texts, rows.Skip(1).Select(row => FormulaGuard.Remove(row[3])));
    }

    [Fact]
    public void Xlsx_AwkwardText_StaysTheSameText()
    {
        string[] texts = [.. Samples.Awkward, "bell\a", "two\nlines"];
        using var workbook = Open(Samples.Of(texts));
        var titles = workbook.Worksheet("Assignments").Column(4).CellsUsed().Skip(1);

        Assert.Equal(texts, titles.Select(cell => cell.GetText()));
        Assert.DoesNotContain(workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed()), cell => cell.HasFormula);
    }

    [Fact]
    public void Xlsx_NamesTogetherOverflowACell_StillWritesEveryStudent()
    {
        var students = Samples.Small.Course.Students.Select(student => student with { Name = new string('n', 20_000) });
        using var workbook = Open(Samples.Small with { Course = Samples.Small.Course with { Students = [.. students] } });

        Assert.Equal(5, workbook.Worksheet("Assignments").RowsUsed().Count());
    }

    [Fact]
    public void Xlsx_ForTheInstructor_HasRealDatesAndDemand()
    {
        using var workbook = Open(WithRanks);

        Assert.Equal(new DateTime(2027, 3, 23), workbook.Worksheet("Assignments").Cell("F2").GetDateTime());
        Assert.Contains(workbook.Worksheet("Schedule").CellsUsed(), cell => cell.GetString() == "No class");
        Assert.Equal(
            ["A1", "Calm technology", "2", "0", "0"],
            workbook.Worksheet("Demand").Row(2).Cells().Select(cell => cell.GetString()));
    }

    [Fact]
    public void Xlsx_ForTheClass_HasNoRanksAndNoDemand()
    {
        using var workbook = Open(Samples.Small);

        Assert.Equal(["Assignments", "Schedule"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(6, workbook.Worksheet("Assignments").ColumnsUsed().Count());
    }

    [Fact]
    public void Json_ForTheInstructor_HasStatusSeedAndRanks()
    {
        var json = JsonNode.Parse(WithRanks.Bytes(ExportFormat.Json))!;

        Assert.Equal(("optimal", "s1"), ((string)json["status"], (string)json["seed"]));
        Assert.Equal(
            """{"student":"Jane","id":"3","topic":"B2","title":"Attention","theme":"Mind","role":null,"""
            + """ "group":1,"date":"2027-04-13","rank":null}""".TrimStart(),
            json["assignments"]![2]!.ToJsonString());
    }

    [Fact]
    public void Json_NotProven_IsOnlyFeasible()
    {
        var report = Samples.Small with { Assignment = Samples.Small.Assignment with { IsProven = false, Gap = 0.25 } };
        var json = JsonNode.Parse(report.Bytes(ExportFormat.Json))!;

        Assert.Equal(("feasible", 0.25), ((string)json["status"], (double)json["gap"]));
    }

    [Theory]
    [InlineData("Zoë’s Seminar: HCI/2027", false, "zoe-s-seminar-hci-2027.csv")]
    [InlineData("../..", false, "assignments.csv")]
    [InlineData("Seminar", true, "seminar-with-ranks.csv")]
    public void Write_AnyTitle_GivesAPlainFileName(string title, bool showsRanks, string expected) =>
        Assert.Equal(
            expected, ReportExporter.Write(Samples.Small with { Title = title, ShowsRanks = showsRanks }, ExportFormat.Csv).Name);

    [Fact]
    public void Write_NoStudentsOrBrokenCharacters_GivesEveryFormat()
    {
        var empty = Samples.Small with { Course = Samples.Small.Course with { Students = [] }, Assignment = new([], true) };

        Assert.All(Enum.GetValues<ExportFormat>(), format =>
        {
            Assert.NotEmpty(empty.Bytes(format));
            Assert.NotEmpty(Samples.Of("half \uD83D, \0 and \uFFFE").Bytes(format));
        });
    }

    private static XLWorkbook Open(AssignmentReport report) => new(new MemoryStream(report.Bytes(ExportFormat.Xlsx)));
}
