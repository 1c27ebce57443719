using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Markdig;
using TopicBot.Assigning.Courses;
using TopicBot.Files.Exports;
using TopicBot.Files.Reports;
using TopicBot.Files.Tests.Support;

namespace TopicBot.Files.Tests.Handouts;

public sealed partial class HandoutTests
{
    private static readonly MarkdownPipeline Markdown = new MarkdownPipelineBuilder()
        .UsePipeTables().UseAutoLinks().UseEmphasisExtras().UseMathematics().UseEmojiAndSmiley(enableSmileys: false).Build();

    public static TheoryData<ExportFormat> TextFormats => [.. Enum.GetValues<ExportFormat>().Except([ExportFormat.Xlsx])];

    [Theory]
    [InlineData(ExportFormat.Markdown)]
    [InlineData(ExportFormat.Html)]
    public void Write_AwkwardText_ShowsAsTypedAndAddsNoMarkup(ExportFormat format)
    {
        var plain = Tags(AsHtml(Samples.Of("plain"), format));

        Assert.All(Samples.Awkward, text =>
        {
            var html = AsHtml(Samples.Of(text), format);
            Assert.Equal(plain, Tags(html));
            Assert.Contains($"seed {text.Trim()}.", WebUtility.HtmlDecode(html).Replace("\u2060", ""));
        });
    }

    [Theory]
    [MemberData(nameof(TextFormats))]
    public void Write_ForTheClass_IsTheSameWhoeverHadWhichRank(ExportFormat format)
    {
        var (report, students) = (Samples.Small, Samples.Small.Course.Students);
        var traded = report with
        {
            Course = report.Course with
            {
                Students =
                [
                    students[0] with { Ranking = Ranking.Empty },
                    students[1],
                    students[2],
                    students[3] with { Ranking = students[0].Ranking },
                ],
            },
            Assignment = new(
                [new(new("1", "A1"), null), new(new("2", "B1"), 2), new(new("3", "B2"), null), new(new("4", "A1"), 1)],
                IsProven: true),
        };

        Assert.Equal(report.Text(format), traded.Text(format));
        Assert.Equal(
            format == ExportFormat.Ics,
            (report with { ShowsRanks = true }).Text(format) == (traded with { ShowsRanks = true }).Text(format));
    }

    [Theory]
    [MemberData(nameof(TextFormats))]
    public void Write_InAnotherCulture_IsTheSame(ExportFormat format)
    {
        var expected = Samples.Small.Text(format);
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("fa-IR");
        try
        {
            Assert.Equal(expected, Samples.Small.Text(format));
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    [Fact]
    public void Markdown_WithASchedule_ListsTheWholeTerm()
    {
        var schedule = Samples.Small.Schedule!;
        var report = Samples.Small with
        {
            Schedule = schedule with { Plan = schedule.Plan with { LastClass = new(2027, 4, 20) } },
        };

        Assert.StartsWith(
            """
            # Seminar

            4 students · 3 topics · 12 January 2027

            ## Schedule

            Tuesdays, 14:00–15:30 (Europe/Berlin)

            | Date | Topic | Theme | Presented by |
            | --- | --- | --- | --- |
            | Tue 23 Mar 2027 | [Calm technology](<https://example.org/a?b=(1)&c=%7C>) (A1) | Ambient | Jim, John |
            | Tue 30 Mar 2027 | Memory (B1) | Mind | Mary |
            | *Tue 6 Apr 2027* | *No class* |  |  |
            | Tue 13 Apr 2027 | Attention (B2) | Mind | Jane |
            | *Tue 20 Apr 2027* | *No presentations* |  |  |
            """,
            report.Text(ExportFormat.Markdown));
    }

    [Fact]
    public void Markdown_RatedWithNoSchedule_GoesByThemeInTheRoundsWords() => Assert.Contains(
        "| Mind | Memory (B1) | Mary | fine |\n|  | Attention (B2) | Jane | not ranked |",
        (Samples.Small with { Schedule = null, ShowsRanks = true, RankNames = ["love it", "fine"] }).Text(ExportFormat.Markdown));

    [Theory]
    [InlineData(false, "Calm technology")]
    [InlineData(true, "Calm technology|Sleep|Memory")]
    public void Html_Demand_ShowsTheClassOnlyTopicsThatSeveralPutFirst(bool showsRanks, string expected)
    {
        var html = (Samples.Larger with { ShowsRanks = showsRanks }).Text(ExportFormat.Html);
        var labels = ChartLabel().Matches(html, html.IndexOf("Most wanted", StringComparison.Ordinal));

        Assert.Equal(expected, string.Join('|', labels.Select(label => label.Groups[1])));
    }

    [Theory]
    [InlineData(ExportFormat.Html)]
    [InlineData(ExportFormat.Markdown)]
    [InlineData(ExportFormat.Latex)]
    [InlineData(ExportFormat.Json)]
    public void Write_ForAVerySmallClassOrARevisedResult_ShowsTheClassNoFigures(ExportFormat format)
    {
        AssignmentReport[] telling = [Samples.Small, Samples.Larger with { IsRevision = true }];
        const string Figures = "Which choice students got|Most wanted|byRank";

        Assert.Matches(Figures, Samples.Larger.Text(format));
        Assert.All(telling, report => Assert.DoesNotMatch(Figures, report.Text(format)));
        Assert.All(telling, report => Assert.Matches(Figures, (report with { ShowsRanks = true }).Text(format)));
    }

    [Fact]
    public void Html_AnyReport_FetchesNothingAndLinksOnlyToTheWeb()
    {
        var menu = Samples.Small.Course.Menu;
        menu = menu with { Topics = [.. menu.Topics.Select(topic => topic with { Link = "javascript:alert(1)" })] };

        var html = (Samples.Small with { Course = Samples.Small.Course with { Menu = menu } }).Text(ExportFormat.Html);

        Assert.DoesNotMatch(@"href=|src=|url\(|@import|<script", html);
    }

    private static string AsHtml(AssignmentReport report, ExportFormat format) =>
        format == ExportFormat.Html ? report.Text(format) : Markdig.Markdown.ToHtml(report.Text(format), Markdown);

    private static string Tags(string html) => string.Concat(Tag().Matches(html));

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex("scope=\"row\"><bdi>(.*?)<")]
    private static partial Regex ChartLabel();
}
