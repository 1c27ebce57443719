using System.Text.RegularExpressions;
using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Rankings;

/// <summary>Reads a column for each topic, and works out whether the lowest or the highest number is best.</summary>
internal sealed partial class GridReader(
    ResponseTable responses,
    List<GridColumn> columns,
    bool isMoodle,
    Action<ParseDiagnostics> reportStrays)
{
    private const int SampleRows = 200;

    public List<RankingLayout> Layouts()
    {
        if (isMoodle)
        {
            return [Layout(highestIsBest: true, "this is Moodle's export, where the highest number is the best.")];
        }

        var rows = responses.Rows.Take(SampleRows).Select(FilledCells).ToList();
        var cells = rows.SelectMany(row => row).ToList();
        if (cells.Exists(cell => GridCell.WordRating(cell) is not null))
        {
            var ratings = cells.Where(cell => GridCell.Value(cell) > 0).DistinctBy(GridCell.Value).OrderBy(GridCell.Value);
            var order = string.Join(", ", ratings.Select(Quote));
            return [Layout(highestIsBest: false, $"the ratings were read in this order, the best first: {order}.")];
        }

        if (cells.Exists(OrdinalText.IsRankLabel) || PositiveValues(cells).Distinct().Count() < 2)
        {
            return [Layout(highestIsBest: false)];
        }

        if (AreRanks([.. rows.Select(PositiveValues).Where(row => row.Count > 0)]))
        {
            var warning = QuestionHas(RankWord()) ? null : "the numbers were read as ranks, where 1 is the best.";
            return [Layout(highestIsBest: false, warning)];
        }

        return
        [
            Layout(highestIsBest: false) with { Doubts = LayoutDoubts.RanksOrRatings },
            Layout(highestIsBest: true) with { Doubts = LayoutDoubts.RanksOrRatings },
        ];
    }

    private static List<decimal> PositiveValues(List<string> cells) =>
        [.. cells.Select(GridCell.Value).OfType<decimal>().Where(value => value > 0)];

    private List<string> FilledCells(TableRow row) =>
        [.. columns.Select(each => row[each.Column]).Where(cell => !CellValues.IsBlank(cell))];

    /// <summary>Ranks start at 1 and seldom repeat within a row. Ratings do neither.</summary>
    private bool AreRanks(List<List<decimal>> rows)
    {
        if (QuestionHas(RatingWord()))
        {
            return false;
        }

        var fromOne = rows.Count(row => row.Min() == 1);
        if (QuestionHas(RankWord()))
        {
            return fromOne * 2 >= rows.Count;
        }

        var untied = rows.Count(row => row.Distinct().Count() == row.Count);
        return fromOne * 10 >= rows.Count * 9 && untied * 2 >= rows.Count;
    }

    private bool QuestionHas(Regex word) => word.IsMatch(columns[0].Question);

    private RankingLayout Layout(bool highestIsBest, string? warning = null) => new(
        highestIsBest ? "highest-first" : "lowest-first",
        highestIsBest ? "The highest number is best" : "1 is best",
        [.. columns.Select(each => each.Column)],
        (rows, diagnostics) => ReadRow(rows[0], highestIsBest, diagnostics))
    {
        ReportOnTable = diagnostics => ReportOnTable(warning, diagnostics),
    };

    private void ReportOnTable(string? warning, ParseDiagnostics diagnostics)
    {
        var place = responses.Table.Place;
        reportStrays(diagnostics);
        if (warning is not null)
        {
            diagnostics.Warn(place, warning);
        }

        if (columns.DistinctBy(each => HeaderText.Key(each.Question)).Count() > 1)
        {
            diagnostics.Warn(place, "the topics are spread over several questions. Equal numbers in them were read as ties.");
        }
    }

    private StudentAnswer ReadRow(TableRow row, bool highestIsBest, ParseDiagnostics diagnostics)
    {
        List<(string Code, decimal Rank)> marks = [];
        List<string> vetoes = [];
        foreach (var (column, _, topic) in columns)
        {
            var value = GridCell.Read(responses, row, column, diagnostics);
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
            diagnostics.Warn(
                responses.Table.At(row),
                $"a rating of 0 forbids a topic in Moodle, so these count as vetoes: {string.Join(", ", vetoes)}.");
        }

        return new(RankingBuilder.FromNumbers(marks, () => responses.Table.At(row), diagnostics), vetoes);
    }

    [GeneratedRegex(@"\b(?:rank|order|rang|reihenfolge|class)", RegexOptions.IgnoreCase)]
    private static partial Regex RankWord();

    [GeneratedRegex(
        @"\b(?:rat(?:e|ing)|scor(?:e|ing)|points|stars|how (?:much|interest|familiar|well)|bewert)", RegexOptions.IgnoreCase)]
    private static partial Regex RatingWord();
}
