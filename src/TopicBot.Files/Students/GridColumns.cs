using System.Text.RegularExpressions;
using TopicBot.Assigning;

namespace TopicBot.Files;

/// <summary>The columns that are headed by a topic, bare or after the question, with ranks or ratings under them.</summary>
internal sealed partial class GridColumns
{
    private readonly Responses form;
    private readonly List<GridColumn> found;
    private readonly List<int> strays;

    public GridColumns(Responses form, List<int> candidates)
    {
        this.form = form;
        var asides = candidates.Where(IsMoodleChoice).SelectMany(column => new[] { column + 1, column + 2 }).ToList();
        IsMoodle = asides.Count > 0;
        var used = candidates.Except(asides).Where(column => form.Header[column].Length > 0).ToList();
        found = used.Exists(column => form.Sample(column).Count > 0) ? [.. used.Select(Match).OfType<GridColumn>()] : [];
        strays = [.. used.Except(Columns).Where(column => form.Sample(column) is { Count: > 0 } sample && sample.TrueForAll(GridCell.IsMark))];
    }

    public bool IsMoodle { get; }

    public IEnumerable<int> Columns => found.Select(each => each.Column);

    public bool IsHeadedByNumber(int column) => Cells.Number(form.Header[column].Split('[', ' ')[^1].TrimEnd(']')) is not null;

    public IEnumerable<Layout> Layouts()
    {
        var all = found.GroupBy(each => each.Question).Select(question => question.ToList()).ToList();
        var ranked = all.FindAll(question => question.SelectMany(each => form.Sample(each.Column)).ToList() is { Count: > 0 } cells && cells.Count(GridCell.IsMark) * 2 > cells.Count);

        // A grid of words is most likely another question. Alone, it is the ranking, and its words are reported.
        var questions = ranked.Count > 0 || found.Count < 2 ? ranked : all;
        var columns = questions.SelectMany(question => question).ToList();
        if (columns.DistinctBy(each => each.Topic.Code).Count() == columns.Count)
        {
            return columns.Count == 0 ? [] : Grid(columns).Layouts();
        }

        return questions.SelectMany((question, index) => Grid(question).Layouts().Select(layout => layout with
        {
            Name = $"question{index + 1}-{layout.Name}",
            Label = $"{Notes.Quote(question[0].Question)}: {layout.Label}",
            Doubt = $"Several questions list the topics. {layout.Doubt}".Trim(),
        }));
    }

    /// <summary>The ways to part a header into the question and the topic: "Rank [A]", "Rank - A", "Rank: A", or just "A".</summary>
    private static IEnumerable<(string Question, string Topic)> Cuts(string header) => Joint().Matches(header).Take(8)
        .Select(joint => (header[..joint.Index].Trim(), header[(joint.Index + joint.Length)..(joint.Value is "[" or "(" ? ^1 : ^0)]))
        .Prepend(("", header));

    private GridLayout Grid(List<GridColumn> columns) => new(form, columns, IsMoodle, notes => ReportStrays(columns, notes));

    private GridColumn? Match(int column) => Cuts(form.Header[column])
        .Select(cut => form.Finder.Find(cut.Topic) is { } topic ? new GridColumn(column, cut.Question, topic) : null)
        .FirstOrDefault(match => match is not null);

    /// <summary>Moodle follows "Caching" with "Caching - Text" and "Caching - Allocation", in the site's language.</summary>
    private bool IsMoodleChoice(int column) =>
        form.Header[column] is { Length: > 0 } header
        && form.Header[column + 1].StartsWith($"{header} - ", StringComparison.OrdinalIgnoreCase)
        && form.Header[column + 2].StartsWith($"{header} - ", StringComparison.OrdinalIgnoreCase);

    /// <summary>Ranks under a header that names no topic: a slip if the column is part of the grid, or else another question.</summary>
    private void ReportStrays(List<GridColumn> grid, Notes notes)
    {
        var questions = grid.Select(each => each.Question).ToHashSet();
        foreach (var column in strays)
        {
            var (question, topic) = Cuts(form.Header[column]).LastOrDefault(cut => questions.Contains(cut.Question), (Question: "", Topic: ""));
            var isInside = column > grid[0].Column && column < grid[^1].Column;
            if (topic.Length > 0 && (question.Length > 0 || isInside || IsMoodleChoice(column) || form.Finder.Nearest(topic) is not null))
            {
                notes.Fail(form.Table.At(form.Header, column), form.Finder.NotFound(topic));
            }
            else if (topic.Length > 0)
            {
                notes.Warn(form.At(column), $"{Notes.Quote(topic)} is not a topic of the menu, so the column was left out.");
            }
        }
    }

    [GeneratedRegex(@"\[(?=.*\]\z)|\((?=.*\)\z)|\s[-–—]\s|[:?]\s|->|_", RegexOptions.Singleline)]
    private static partial Regex Joint();
}

internal sealed record GridColumn(int Column, string Question, Topic Topic);
