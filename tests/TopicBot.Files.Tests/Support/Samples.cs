using System.Text;
using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Calendar.Scheduling;
using TopicBot.Files.Exports;
using TopicBot.Files.Reports;

namespace TopicBot.Files.Tests.Support;

internal static class Samples
{
    /// <summary>Texts that mean something to one format or another.</summary>
    public static readonly string[] Awkward =
    [
        "=1+1", "+1", "-1", "@SUM(A1)", "'=1+1", "'tis", " =2", "a;=1+1", "007", "1/2", "TRUE", "_x0041_",
        @"100% of R&D_costs \ {in} $ #1 ~ ^", @"\end{longtable} \input{missing} ^^5c", @"C:\new\Name, b; c \\", "[1] *a*",
        "\"Q\" -- ``b'' <<c>> !` a|b", "<b>bold</b> &amp; <script>x</script>", "**b** _i_ `c` ~~s~~ [l](u) ![i](u) :smile:",
        "# h", "1. one", "http://example.org www.example.org a@example.org @everyone", "Zoë Łukasz Nguyễn Şahin ß Ħ",
        "λ-calculus, Αθήνα, Иван, 李明, مريم, हिन्दी", "🚀 👩‍👩‍👧 🇩🇪 ❤️", string.Concat(Enumerable.Repeat("é🚀", 40)),
    ];

    /// <summary>Jim has his first choice, Mary her second, Jane one that she did not rank; John ranked nothing.</summary>
    public static AssignmentReport Small { get; } = Scheduled(new(
        "Seminar",
        new(
            new(
                [
                    new("A1", "Calm technology") { Theme = "Ambient", Link = "https://example.org/a?b=(1)&c=|", Seats = 2 },
                    new("B1", "Memory") { Theme = "Mind" },
                    new("B2", "Attention") { Theme = "Mind" },
                    new("B3", "Sleep") { Theme = "Mind" },
                ],
                [new("Ambient"), new("Mind")],
                []),
            [
                new("1", "Jim", Ranking.InOrder("A1", "B1")),
                new("2", "Mary", Ranking.InOrder("A1", "B1")),
                new("3", "Jane", Ranking.InOrder("B3")),
                new("4", "John", Ranking.Empty),
            ])
        {
            Seed = "s1",
        },
        new(
            [new(new("1", "A1"), 1), new(new("2", "B1"), 2), new(new("3", "B2"), null), new(new("4", "A1"), null)],
            IsProven: true)));

    /// <summary>The same with two more students, so that five ranked and the class may see figures.</summary>
    public static AssignmentReport Larger { get; } = Small with
    {
        Course = Small.Course with
        {
            Students = [.. Small.Course.Students, new("5", "Ada", Ranking.InOrder("A1")), new("6", "Bo", Ranking.InOrder("A1"))],
        },
        Assignment = new([.. Small.Assignment.Places, new(new("5", "A1"), 1), new(new("6", "A1"), 1)], IsProven: true),
    };

    /// <summary>Each text is a title, a theme and a name.</summary>
    public static AssignmentReport Of(params string[] texts)
    {
        Topic[] topics = [.. texts.Select((text, index) => new Topic($"T{index}", text) { Theme = text })];
        var course = new Course(
            new(topics, [.. texts.Select(text => new Theme(text))], []),
            [.. topics.Select(topic => new Student(topic.Code, topic.Title, Ranking.InOrder(topic.Code)))]);
        var assignment = new Assignment(
            [.. topics.Select(topic => new RankedPlace(new(topic.Code, topic.Code), 1))], IsProven: true);
        return Scheduled(new(texts[0], course with { Seed = texts[0] }, assignment)
        {
            Claim = texts[0],
            RankNames = [texts[0]],
            ShowsRanks = true,
        });
    }

    public static byte[] Bytes(this AssignmentReport report, ExportFormat format) =>
        ReportExporter.Write(report, format).Content.ToArray();

    public static string Text(this AssignmentReport report, ExportFormat format) => Encoding.UTF8.GetString(report.Bytes(format));

    // Berlin's clocks go forward on 28 March, between the first class and the second.
    private static AssignmentReport Scheduled(AssignmentReport report)
    {
        var plan = new SchedulePlan(new(2027, 3, 23), [IsoDayOfWeek.Tuesday]) { Time = new(14, 0), Holidays = [new(2027, 4, 6)] };
        string[] running = [.. report.Assignment.Places.Select(placed => placed.Place.Topic)];
        GroupKey[] groups = [.. running.Select(code => new GroupKey(code))];
        return report with
        {
            Schedule = Assert.IsType<ScheduleLaid>(ScheduleBuilder.Lay(plan, report.Course.Menu, groups)).Schedule,
            Zone = DateTimeZoneProviders.Tzdb["Europe/Berlin"],
            Created = Instant.FromUtc(2027, 1, 11, 23, 30),
        };
    }
}
