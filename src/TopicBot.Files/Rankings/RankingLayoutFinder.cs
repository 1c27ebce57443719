using TopicBot.Files.Responses;

namespace TopicBot.Files.Rankings;

/// <summary>Works out how a table of students holds their rankings.</summary>
internal static class RankingLayoutFinder
{
    /// <summary>The sensible readings. A roster has none.</summary>
    public static List<RankingLayout> Find(ResponseTable responses, IdentityColumns identities)
    {
        var free = responses.Columns.Except(identities.Columns).Except(responses.KnownColumns[StudentColumn.Vetoes]).ToList();
        var choices = new ChoiceColumns(responses, free);

        // Cells that name topics rule out a grid, unless they are numbers, which could be codes or ranks.
        var ranks = choices.Columns.SelectMany(responses.Sample).Distinct().Where(GridCell.IsRank).ToHashSet();
        var sureChoices = choices.Columns.Where(column => !ranks.Overlaps(responses.Sample(column)));
        var grid = new GridColumns(responses, [.. free.Except(sureChoices)]);
        var gridLayouts = grid.Layouts();
        if (gridLayouts.Count == 0)
        {
            if (PairLayout.Find(responses, choices) is { } pairs)
            {
                return [pairs];
            }

            return choices.Layouts();
        }

        var outsideGrid = choices.Columns.Where(column => !grid.Columns.Contains(column) || grid.IsHeadedByNumber(column));
        var rivals = new ChoiceColumns(responses, [.. outsideGrid]);
        if (!rivals.IsWholeRanking)
        {
            return gridLayouts.ConvertAll(layout => layout with { LeftOut = rivals.Columns });
        }

        return [.. rivals.Layouts().Select(layout => layout with { Doubts = LayoutDoubts.HeadersOrCells }), .. gridLayouts];
    }
}
