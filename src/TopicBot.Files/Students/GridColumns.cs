using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>The columns that are headed by a topic, bare or after the question, with ranks or ratings under them.</summary>
internal sealed partial class GridColumns
{
    private const int MostCuts = 8;

    private readonly Responses form;
    private readonly bool isMoodle;
    private readonly List<GridColumn> found;
    private readonly List<int> strays;

    public GridColumns(Responses form, List<int> candidates)
    {
        this.form = form;
        var asides = MoodleAsides(candidates);
        isMoodle = asides.Count > 0;
        var used = candidates.Except(asides).Where(column => form.Header[column].Length > 0).ToList();
        found = used.Exists(column => form.Sample(column).Count > 0) ? [.. used.Select(Match).OfType<GridColumn>()] : [];
        strays = [.. used.Except(Columns).Where(column => form.HoldsOnly(column, GridCell.IsMark))];
    }

    public IEnumerable<int> Columns => found.Select(each => each.Column);

    public bool IsHeadedByNumber(int column) => Cells.Number(form.Header[column].Split('[', ' ')[^1].TrimEnd(']')) is not null;

    public IEnumerable<Layout> Layouts()
    {
        var all = found.GroupBy(each => Headers.Key(each.Question)).Select(question => question.ToList()).ToList();
        var ranked = all.FindAll(HoldsMarks);

        // A grid of words is most likely another question. Alone, it is the ranking, and its words are reported.
        var questions = ranked.Count > 0 || found.Count < 2 ? ranked : all;
        var columns = questions.SelectMany(question => question).ToList();
        if (columns.DistinctBy(each => each.Topic.Code).Count() == columns.Count)
        {
            return columns.Count == 0 ? [] : Layouts(columns);
        }

        return questions.SelectMany((question, index) => Layouts(question).Select(layout => layout with
        {
            Name = $"question{index + 1}-{layout.Name}",
            Label = $"{ParseDiagnostics.Quote(question[0].Question)}: {layout.Label}",
            Doubt = $"Several questions list the topics. {layout.Doubt}".Trim(),
        }));
    }

    /// <summary>
    /// The ways to part a header into the question and the topic: "Rank [A]", "Rank - A", "Rank: A", or just "A".
    /// </summary>
    private static IEnumerable<(string Question, string Topic)> Cuts(string header) => Joint().Matches(header).Take(MostCuts)
        .Select(joint =>
            (header[..joint.Index].Trim(), header[(joint.Index + joint.Length)..(joint.Value is "[" or "(" ? ^1 : ^0)]))
        .Prepend(("", header));

    private IEnumerable<Layout> Layouts(List<GridColumn> grid) =>
        new GridLayout(form, grid, isMoodle, notes => ReportStrays(grid, notes)).Layouts();

    private bool HoldsMarks(List<GridColumn> question) =>
        question.SelectMany(each => form.Sample(each.Column)).ToList() is var cells
            && cells.Count(GridCell.IsMark) * 2 > cells.Count;

    private GridColumn? Match(int column) => Cuts(form.Header[column])
        .Select(cut => form.Finder.Find(cut.Topic) is { } topic ? new GridColumn(column, cut.Question, topic) : null)
        .FirstOrDefault(match => match is not null);

    /// <summary>Beside "Caching", Moodle has "Caching - Text" and "Caching - Allocation", in the site's language.</summary>
    private List<int> MoodleAsides(List<int> candidates)
    {
        var headers = candidates.Select(column => form.Header[column]).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. from column in candidates
               let header = form.Header[column]
               let joint = header.LastIndexOf(" - ", StringComparison.Ordinal)
               where joint > 0 && headers.Contains(header[..joint]) && form.Finder.Find(header) is null
               group column by header[..joint] into asides
               where asides.Count() == 2
               from column in asides
               select column,
        ];
    }

    /// <summary>
    /// Ranks under a header that names no topic: a slip if the column is part of the grid, or else another question.
    /// </summary>
    private void ReportStrays(List<GridColumn> grid, ParseDiagnostics notes)
    {
        var questions = grid.Select(each => Headers.Key(each.Question)).ToHashSet();
        foreach (var column in strays)
        {
            var cuts = Cuts(form.Header[column]).ToList();
            var sameQuestion = cuts.FindLastIndex(cut => questions.Contains(Headers.Key(cut.Question)));
            var topic = cuts[sameQuestion < 0 ? ^1 : sameQuestion].Topic;
            var isInside = column > grid[0].Column && column < grid[^1].Column;
            if (sameQuestion > 0 || (sameQuestion == 0 && isInside) || form.Finder.Nearest(topic) is not null)
            {
                notes.Fail(form.Table.At(form.Header, column), form.Finder.NotFound(topic));
            }
            else if (sameQuestion == 0 || isInside)
            {
                notes.Warn(form.Table.At(column), $"{ParseDiagnostics.Quote(topic)} is not a topic of the menu, so it was left out.");
            }
        }
    }

    [GeneratedRegex(@"\[(?=.*\]\z)|\((?=.*\)\z)|\s[-–—]\s|[:?]\s|->|_", RegexOptions.Singleline)]
    private static partial Regex Joint();
}

internal sealed record GridColumn(int Column, string Question, Topic Topic);
