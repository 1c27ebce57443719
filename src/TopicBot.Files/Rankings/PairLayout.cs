using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Rankings;

/// <summary>A row for each student and topic, with the rank beside them.</summary>
internal sealed class PairLayout(ResponseTable responses, int topicColumn, int rankColumn)
{
    public static RankingLayout? Find(ResponseTable responses, ChoiceColumns choices)
    {
        var rankColumns = responses.Columns
            .Where(column => HeadsRank(responses.Header[column]) && responses.HoldsOnly(column, GridCell.IsRank))
            .ToList();
        var topicColumns = choices.Columns.Except(rankColumns).ToList();
        if (rankColumns.Count != 1 || topicColumns.Count == 0)
        {
            return null;
        }

        var pairs = new PairLayout(responses, topicColumns[0], rankColumns[0]);
        return new("pairs", "A row for each student and topic", [topicColumns[0], rankColumns[0]], pairs.ReadRows)
        {
            SpansRows = true,
        };
    }

    private static bool HeadsRank(string header) =>
        HeaderText.Key(header) is "rank" or "ranking" or "preference" or "priority" or "choice" or "position" or "order";

    private StudentAnswer ReadRows(IReadOnlyList<TableRow> rows, ParseDiagnostics diagnostics)
    {
        List<(string Code, decimal Rank)> marks = [];
        foreach (var row in rows)
        {
            var rank = GridCell.Read(responses, row, rankColumn, diagnostics) ?? 0;
            if (rank > 0)
            {
                var codes = ChoiceColumns.ReadCell(responses, row, topicColumn, diagnostics).SelectMany(tier => tier);
                marks.AddRange(codes.Select(code => (code, rank)));
            }
        }

        return new(RankingBuilder.FromNumbers(marks, () => responses.Table.At(rows[0]), diagnostics), []);
    }
}
