using System.Text.RegularExpressions;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>Reads a column for each topic, once it is clear whether the lowest or the highest number is best.</summary>
internal sealed partial class GridLayout(Responses form, List<GridColumn> columns, bool isMoodle, Action<ParseDiagnostics> reportStrays)
{
    private const int SampleRows = 200;

    public IEnumerable<Layout> Layouts()
    {
        var rows = form.Rows.Take(SampleRows)
            .Select(row => columns.Select(each => row[each.Column]).Where(cell => !Cells.IsBlank(cell)).ToList()).ToList();
        var cells = rows.SelectMany(row => row).ToList();
        if (isMoodle)
        {
            return [Read(highestIsBest: true, "this is Moodle's export, where the highest number is the best.")];
        }

        if (cells.Exists(cell => GridCell.Liking(cell) is not null))
        {
            var words = cells.Where(cell => GridCell.Value(cell) > 0)
                .DistinctBy(GridCell.Value).OrderBy(GridCell.Value).Select(ParseDiagnostics.Quote);
            return
            [
                Read(highestIsBest: false, $"the ratings were read in this order, the best first: {string.Join(", ", words)}."),
            ];
        }

        if (cells.Exists(Ordinals.IsRankLabel) || cells.Select(GridCell.Value).Where(value => value > 0).Distinct().Count() < 2)
        {
            return [Read(highestIsBest: false)];
        }

        return AreRanks(
            [.. rows.Select(row => row.Select(GridCell.Value).Where(value => value > 0).ToList()).Where(row => row.Count > 0)])
            ? [Read(highestIsBest: false, Asks(RankWord()) ? null : "the numbers were read as ranks, where 1 is the best.")]
            : [.. new[] { Read(highestIsBest: false), Read(highestIsBest: true) }.Select(layout =>
                layout with { Doubt = "Its numbers could be ranks or ratings." })];
    }

    /// <summary>Ranks start at 1 and seldom repeat within a row. Ratings do neither.</summary>
    private bool AreRanks(List<List<decimal?>> rows)
    {
        var fromOne = rows.Count(row => row.Min() == 1);
        var untied = rows.Count(row => row.Distinct().Count() == row.Count);
        return !Asks(RatingWord()) && fromOne * 10 >= rows.Count * (Asks(RankWord()) ? 5 : 9)
            && (Asks(RankWord()) || untied * 2 >= rows.Count);
    }

    private bool Asks(Regex word) => word.IsMatch(columns[0].Question);

    private Layout Read(bool highestIsBest, string? remark = null) => new(
        highestIsBest ? "highest-first" : "lowest-first",
        highestIsBest ? "The highest number is best" : "1 is best",
        [.. columns.Select(each => each.Column)],
        (rows, notes) => Read(rows[0], highestIsBest, notes))
    {
        Remark = notes =>
        {
            reportStrays(notes);
            if (remark is not null)
            {
                notes.Warn(form.Table.Place, remark);
            }

            if (columns.DistinctBy(each => Headers.Key(each.Question)).Count() > 1)
            {
                notes.Warn(
                    form.Table.Place, "the topics are spread over several questions. Equal numbers in them were read as ties.");
            }
        },
    };

    private Answer Read(Row row, bool highestIsBest, ParseDiagnostics notes)
    {
        List<(string Code, decimal Rank)> marks = [];
        List<string> vetoes = [];
        foreach (var (column, _, topic) in columns)
        {
            var value = GridCell.Read(form, row, column, notes);
            if (value > 0)
            {
                marks.Add((topic.Code, highestIsBest ? -value.Value : value.Value));
            }
            else if (value == 0 && isMoodle)
            {
                vetoes.Add(topic.Code);
            }
        }

        if (vetoes.Count > 0)
        {
            notes.Warn(
                form.Table.At(row),
                $"a rating of 0 forbids a topic in Moodle, so these count as vetoes: {string.Join(", ", vetoes)}.");
        }

        return new(Layout.Rank(Layout.Tiers(marks), () => form.Table.At(row), notes), vetoes);
    }

    [GeneratedRegex(@"\b(?:rank|order|rang|reihenfolge|class)", RegexOptions.IgnoreCase)]
    private static partial Regex RankWord();

    [GeneratedRegex(
        @"\b(?:rat(?:e|ing)|scor(?:e|ing)|points|stars|how (?:much|interest|familiar|well)|bewert)", RegexOptions.IgnoreCase)]
    private static partial Regex RatingWord();
}
