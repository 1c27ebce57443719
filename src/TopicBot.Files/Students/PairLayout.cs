using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>A row for each student and topic, with the rank beside them.</summary>
internal static class PairLayout
{
    public static Layout? Find(Responses form, ChoiceColumns choices)
    {
        var ranks = form.Columns.Where(column =>
            Headers.Key(
                form.Header[column]) is "rank" or "ranking" or "preference" or "priority" or "choice" or "position" or "order")
            .Where(column => form.HoldsOnly(column, GridCell.IsRank))
            .ToList();
        if (ranks is not [var rank] || choices.Columns.Except(ranks).ToList() is not [var topic, ..])
        {
            return null;
        }

        return new("pairs", "A row for each student and topic", [topic, rank], Read) { SpansRows = true };

        Answer Read(IReadOnlyList<Row> rows, ParseDiagnostics notes)
        {
            var marks = rows.SelectMany(row => GridCell.Read(form, row, rank, notes) is > 0 and var place
                ? ChoiceColumns.ReadCell(form, row, topic, notes).SelectMany(tier => tier, (_, code) => (code, place))
                : []);
            return new(Layout.Rank(Layout.Tiers(marks), () => form.Table.At(rows[0]), notes), []);
        }
    }
}
