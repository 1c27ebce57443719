using System.Globalization;
using TopicBot.Files.Reports;
using static TopicBot.Files.Handouts.HtmlText;

namespace TopicBot.Files.Handouts;

/// <summary>Bar charts as tables, so that they wrap, print and can be read aloud.</summary>
internal static class HtmlCharts
{
    private const int MostTopics = 10;

    public static string Ranks(HandoutContent handout)
    {
        var rows = handout.Bars.Select(bar => Row(
            bar.Label,
            Bar(bar.IsRank ? "rank1" : "off", bar.Count, handout.LongestBar, ""),
            $"{bar.Count} <small>{handout.Percent(bar)}</small>"));
        var note = Paragraph("note", "How each topic was ranked by the student who got it");
        return Chart("ranks", HandoutContent.BarsHeading, note, rows);
    }

    /// <summary>Empty when no topic stands out.</summary>
    public static string MostWanted(AssignmentReport report)
    {
        // That nobody put a topic first would tell the class something about the rank of the student who has it.
        var top = TopicPopularity.Of(report.Course)
            .Where(demand => report.ShowsRanks ? demand.Total > 0 : demand.ByRank[0] > 1)
            .Take(MostTopics)
            .ToList();
        if (top.Count == 0)
        {
            return "";
        }

        var longest = top.Max(demand => demand.Total);
        var keys = Enumerable.Range(1, TopicPopularity.Ranks)
            .Where(rank => top.Any(demand => demand.ByRank[rank - 1] > 0))
            .Select(rank => $"<span class=\"key rank{rank}\"></span>{Isolate(RankBars.Name(rank, report.RankNames))}");
        var rows = top.Select(demand => Row(
            demand.Topic.Title,
            string.Concat(demand.ByRank.Select((count, index) => Bar($"rank{index + 1}", count, longest, $"{count}"))),
            $"{demand.Total}"));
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
        $"<tr><th scope=\"row\">{Isolate(label)}</th><td><div class=\"bars\">{bars}</div></td><td>{figure}</td></tr>";

    private static string Bar(string cssClass, int count, int longest, string label)
    {
        if (count == 0)
        {
            return "";
        }

        var width = (100.0 * count / longest).ToString("0.#", CultureInfo.InvariantCulture);
        return $"<span class=\"{cssClass}\" style=\"width:{width}%\">{label}</span>";
    }
}
