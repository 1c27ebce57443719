using TopicBot.Files.Exports;
using TopicBot.Files.Reports;
using TopicBot.Files.Tests.Support;

namespace TopicBot.Files.Tests.Exports;

/// <summary>Jim has a second topic, and a second role on his first.</summary>
public sealed class SeveralPlacesTests
{
    private static readonly AssignmentReport Report = Samples.Small with
    {
        Assignment = Samples.Small.Assignment with
        {
            Places =
            [
                new(new("1", "A1") { Role = "discussant" }, 1),
                new(new("1", "B1"), 2),
                .. Samples.Small.Assignment.Places,
            ],
        },
    };

    [Fact]
    public void Csv_SeveralPlacesAStudent_HasARowForEachPlace() =>
        Assert.Equal(3, Report.Text(ExportFormat.Csv).Split('\n').Count(row => row.StartsWith("Jim,", StringComparison.Ordinal)));

    [Fact]
    public void Markdown_SeveralPlacesAStudent_CountsStudentsOnceEvenForTheChartsThreshold()
    {
        var text = Report.Text(ExportFormat.Markdown);

        Assert.Contains("4 students · 3 topics", text);
        Assert.Contains("| Jim, John |", text);
        Assert.Contains("| Jim, Mary |", text);
        Assert.DoesNotContain("| 1st |", text);
    }

    [Fact]
    public void Calendar_TwoRolesOnOneTopic_NamesTheStudentOnce() =>
        Assert.Contains(@"Calm technology (Jim\, John)", Report.Text(ExportFormat.Ics));
}
