using System.Text.RegularExpressions;
using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Rankings;

/// <summary>The columns that are headed by a topic, bare or after the question, with ranks or ratings under them.</summary>
internal sealed partial class GridColumns
{
    private const int MostSplits = 8;

    private readonly ResponseTable responses;
    private readonly bool isMoodle;
    private readonly List<GridColumn> found = [];

    /// <summary>Columns of ranks whose header names no topic.</summary>
    private readonly List<int> strays;

    public GridColumns(ResponseTable responses, List<int> candidates)
    {
        this.responses = responses;
        var moodleExtras = MoodleExtras(candidates);
        isMoodle = moodleExtras.Count > 0;
        var headed = candidates.Except(moodleExtras).Where(column => responses.Header[column].Length > 0).ToList();
        if (headed.Exists(column => responses.Sample(column).Count > 0))
        {
            found.AddRange(headed.Select(FindTopicInHeader).OfType<GridColumn>());
        }

        strays = [.. headed.Except(Columns).Where(column => responses.HoldsOnly(column, GridCell.IsMark))];
    }

    public IEnumerable<int> Columns => found.Select(each => each.Column);

    public bool IsHeadedByNumber(int column)
    {
        var lastWord = responses.Header[column].Split('[', ' ')[^1].TrimEnd(']');
        return CellValues.Number(lastWord) is not null;
    }

    public List<RankingLayout> Layouts()
    {
        var questions = RankingQuestions();
        var columns = questions.SelectMany(question => question).ToList();
        if (columns.Count == 0)
        {
            return [];
        }

        var repeatsTopics = columns.DistinctBy(each => each.Topic.Code).Count() < columns.Count;
        if (!repeatsTopics)
        {
            return LayoutsOf(columns);
        }

        return [.. questions.SelectMany(LayoutsOfQuestion)];
    }

    /// <summary>
    /// The ways to part a header into the question and the topic: just "A", "Rank [A]", "Rank - A" or "Rank: A".
    /// </summary>
    private static IEnumerable<(string Question, string Topic)> Splits(string header)
    {
        yield return ("", header);
        foreach (var separator in Separator().Matches(header).Take(MostSplits))
        {
            var rest = header[(separator.Index + separator.Length)..];
            var isBracket = separator.Value is "[" or "(";
            yield return (header[..separator.Index].Trim(), isBracket ? rest[..^1] : rest);
        }
    }

    /// <summary>The columns of each question that could be the ranking.</summary>
    private List<List<GridColumn>> RankingQuestions()
    {
        var all = found.GroupBy(each => HeaderText.Key(each.Question)).Select(question => question.ToList()).ToList();
        var withMarks = all.FindAll(HoldsMarks);

        // A grid of words is most likely another question. Alone, it is the ranking, and its words are reported.
        return withMarks.Count > 0 || found.Count < 2 ? withMarks : all;
    }

    private IEnumerable<RankingLayout> LayoutsOfQuestion(List<GridColumn> question, int index) =>
        LayoutsOf(question).Select(layout => layout with
        {
            Name = $"question{index + 1}-{layout.Name}",
            Label = $"{Quote(question[0].Question)}: {layout.Label}",
            Doubts = layout.Doubts | LayoutDoubts.SeveralQuestions,
        });

    private List<RankingLayout> LayoutsOf(List<GridColumn> grid) =>
        new GridReader(responses, grid, isMoodle, diagnostics => ReportStrays(grid, diagnostics)).Layouts();

    private bool HoldsMarks(List<GridColumn> question)
    {
        var cells = question.SelectMany(each => responses.Sample(each.Column)).ToList();
        return cells.Count(GridCell.IsMark) * 2 > cells.Count;
    }

    private GridColumn? FindTopicInHeader(int column)
    {
        foreach (var (question, name) in Splits(responses.Header[column]))
        {
            if (responses.Finder.Find(name) is { } topic)
            {
                return new(column, question, topic);
            }
        }

        return null;
    }

    /// <summary>Beside "Caching", Moodle has "Caching - Text" and "Caching - Allocation", in the site's language.</summary>
    private List<int> MoodleExtras(List<int> candidates)
    {
        var headers = candidates.Select(column => responses.Header[column]).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var pairs = candidates.GroupBy(ExtendedHeader).Where(extras => extras.Key is not null && extras.Count() == 2);
        return [.. pairs.SelectMany(extras => extras)];

        string? ExtendedHeader(int column)
        {
            var header = responses.Header[column];
            var dash = header.LastIndexOf(" - ", StringComparison.Ordinal);
            var extendsAnother = dash > 0 && headers.Contains(header[..dash]) && responses.Finder.Find(header) is null;
            return extendsAnother ? header[..dash] : null;
        }
    }

    /// <summary>
    /// Ranks under a header that names no topic: a slip if the column is part of the grid, or else another question.
    /// </summary>
    private void ReportStrays(List<GridColumn> grid, ParseDiagnostics diagnostics)
    {
        var questions = grid.Select(each => HeaderText.Key(each.Question)).ToHashSet();
        foreach (var column in strays)
        {
            var splits = Splits(responses.Header[column]).ToList();
            var fitting = splits.FindLastIndex(split => questions.Contains(HeaderText.Key(split.Question)));
            var topic = fitting < 0 ? splits[^1].Topic : splits[fitting].Topic;
            var repeatsQuestion = fitting > 0;
            var isBareLikeTheGrid = fitting == 0;
            var isInside = column > grid[0].Column && column < grid[^1].Column;
            if (repeatsQuestion || (isBareLikeTheGrid && isInside) || responses.Finder.Nearest(topic) is not null)
            {
                diagnostics.Fail(responses.Table.At(responses.Header, column), responses.Finder.NotFound(topic));
            }
            else if (isBareLikeTheGrid || isInside)
            {
                diagnostics.Warn(responses.Table.At(column), $"{Quote(topic)} is not a topic of the menu, so it was left out.");
            }
        }
    }

    [GeneratedRegex(@"\[(?=.*\]\z)|\((?=.*\)\z)|\s[-–—]\s|[:?]\s|->|_", RegexOptions.Singleline)]
    private static partial Regex Separator();
}
