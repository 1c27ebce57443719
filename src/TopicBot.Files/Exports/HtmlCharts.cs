using System.Globalization;
using static TopicBot.Files.Exports.HtmlReport;

namespace TopicBot.Files.Exports;

/// <summary>Bar charts as tables, so that they wrap, print and can be read aloud.</summary>
internal static class HtmlCharts
{
    private const int MostTopics = 10;

    public static string Ranks(Handout handout)
    {
        var most = handout.Bars.Select(bar => bar.Count).Append(1).Max();
        var rows = handout.Bars.Select(bar => Row(
            bar.Label,
            Bar(bar.Label is RankBars.NotRanked or RankBars.NoRanking ? "off" : "rank1", bar.Count, most, ""),
            $"{bar.Count} <small>{handout.Percent(bar.Count)}</small>"));
        return Chart("ranks", handout.BarsHeading, Paragraph("note", "Students, by the place they gave their topic"), rows);
    }

    /// <summary>Empty when no topic stands out.</summary>
    public static string MostWanted(AssignmentReport report)
    {
        // That nobody put a topic first would tell the class something about the rank of the student who has it.
        Demand[] top =
        [
            .. Demand.Of(report.Course)
                .Where(topic => report.ShowsRanks ? topic.Total > 0 : topic.ByRank[0] > 1).Take(MostTopics),
        ];
        if (top is [])
        {
            return "";
        }

        var most = top.Max(topic => topic.Total);
        var keys = Enumerable.Range(1, Demand.Ranks)
            .Where(rank => top.Any(topic => topic.ByRank[rank - 1] > 0))
            .Select(rank => $"<span class=\"key rank{rank}\"></span>{Text(RankBars.Name(rank, report.RankNames))}");
        var rows = top.Select(topic => Row(
            topic.Topic.Title,
            string.Concat(topic.ByRank.Select((count, index) => Bar($"rank{index + 1}", count, most, $"{count}"))),
            $"{topic.Total}"));
        return Chart("demand", "Most wanted topics", $"<p class=\"note\">Students who chose it {string.Concat(keys)}</p>", rows);
    }

    private static string Chart(string kind, string heading, string note, IEnumerable<string> rows) => $"""
        <section class="{kind}">
        <h2>{heading}</h2>{note}
        <table class="chart">
        {string.Join('\n', rows)}
        </table>
        </section>
        """;

    private static string Row(string label, string bars, string figure) =>
        $"<tr><th scope=\"row\">{Text(label)}</th><td><div class=\"bars\">{bars}</div></td><td>{figure}</td></tr>";

    private static string Bar(string kind, int count, int most, string label) => count == 0 ? "" : string.Create(
        CultureInfo.InvariantCulture, $"<span class=\"{kind}\" style=\"width:{100.0 * count / most:0.#}%\">{label}</span>");
}
