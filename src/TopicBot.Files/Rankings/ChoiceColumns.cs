using System.Text.RegularExpressions;
using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;
using static TopicBot.Parsing.Outcomes.ParseDiagnostics;

namespace TopicBot.Files.Rankings;

/// <summary>The columns whose cells name topics: one for each choice, or one with the whole ranking.</summary>
internal sealed partial class ChoiceColumns
{
    private static readonly string[] BackupWords = ["backup", "alternat", "reserve"];

    private readonly ResponseTable responses;

    public ChoiceColumns(ResponseTable responses, IReadOnlyList<int> candidates)
    {
        this.responses = responses;
        var sure = candidates.Where(HoldsChoices).ToHashSet();

        // A column of nothing but slips still belongs with "Wahl 1" and "Wahl 2", so that its slips are reported.
        Lazy<HashSet<string>> stems = new(() => [.. sure.Select(Stem)]);
        Columns = [.. candidates.Where(column => sure.Contains(column) || IsSibling(column))];

        bool IsSibling(int column) =>
            stems.Value.Contains(Stem(column)) && (responses.Header[column].Length > 0 || sure.Contains(column - 1));
    }

    public IReadOnlyList<int> Columns { get; }

    /// <summary>There is more here than an answer to a side question.</summary>
    public bool IsWholeRanking => Columns.Count(column => responses.Sample(column).Count > 0) > 1 || Columns.Any(HoldsLists);

    /// <summary>The tiers of topics that a cell names.</summary>
    public static IReadOnlyList<IReadOnlyList<string>> ReadCell(
        ResponseTable responses,
        TableRow row,
        int column,
        ParseDiagnostics diagnostics)
    {
        var cell = row[column];
        if (responses.IsBlank(cell))
        {
            return [];
        }

        var list = responses.Finder.ReadList(cell);
        foreach (var unknown in list.Unknown)
        {
            diagnostics.Fail(responses.Table.At(row, column), responses.Finder.NotFound(unknown));
        }

        return list.Tiers;
    }

    public List<RankingLayout> Layouts()
    {
        if (Columns.Count == 0)
        {
            return [];
        }

        var pastHeader = Columns.Where(column => column >= responses.Header.Cells.Length).ToList();
        if (ColumnsByNumber() is { } numbered)
        {
            return [InOrder([.. numbered, .. pastHeader])];
        }

        var wishes = Columns.Where(column => !OtherQuestion().IsMatch(HeaderText.Words(responses.Header[column]))).ToList();
        var lists = wishes.FindAll(HoldsLists);
        if (lists.Count == 0 || pastHeader.Count > 0)
        {
            return [InOrder(wishes)];
        }

        return lists.ConvertAll(InOneCell);
    }

    /// <summary>The columns whose headers count the choices from one, in that order. Null if the headers do not.</summary>
    private List<int>? ColumnsByNumber()
    {
        var numbered = Columns.Where(column => PlaceOf(column) is not null).ToList();
        var countsUp = numbered.Count > 1 && numbered.Min(PlaceOf) == 1 && numbered.DistinctBy(PlaceOf).Count() == numbered.Count;
        if (!countsUp)
        {
            return null;
        }

        // "Backup 1" and "Backup 2" right after "Favourite" count from one, but are not the first choices.
        if (Columns.Contains(numbered[0] - 1) && numbered.Exists(IsBackup))
        {
            return null;
        }

        return [.. numbered.OrderBy(PlaceOf)];
    }

    private int? PlaceOf(int column) => OrdinalText.PlaceIn(responses.Header[column]);

    private bool IsBackup(int column) => BackupWords.Any(HeaderText.Key(responses.Header[column]).Contains);

    private RankingLayout InOrder(List<int> columns) =>
        new("choices", "A column for each choice", columns, (rows, diagnostics) => ReadRow(rows[0], columns, diagnostics))
        {
            LeftOut = [.. Columns.Except(columns)],
        };

    private RankingLayout InOneCell(int column) => InOrder([column]) with
    {
        Name = $"column-{TextTable.ColumnLetters(column).ToLowerInvariant()}",
        Label = $"The ranking is {Quote(responses.Header[column])}",
        Doubts = LayoutDoubts.SeveralLists,
    };

    private StudentAnswer ReadRow(TableRow row, List<int> columns, ParseDiagnostics diagnostics)
    {
        List<IReadOnlyList<string>> tiers = new(columns.Count);
        foreach (var column in columns)
        {
            // Most cells are a plain code, and a large class has hundreds of thousands of them.
            if (responses.Finder.WithCode(row[column]) is { } topic)
            {
                tiers.Add(new[] { topic.Code });
                continue;
            }

            var cellTiers = ReadCell(responses, row, column, diagnostics);
            if (cellTiers.Count > 1 && columns.Count > 1)
            {
                // Several topics in one of several choices, as from tick boxes, are a tie.
                tiers.Add([.. cellTiers.SelectMany(tier => tier)]);
            }
            else
            {
                tiers.AddRange(cellTiers);
            }
        }

        return new(RankingBuilder.FromTiers(tiers, () => responses.Table.At(row), diagnostics), []);
    }

    private bool HoldsChoices(int column)
    {
        var header = responses.Header[column];
        if (OrdinalText.HeadsChoice(header))
        {
            return true;
        }

        var sample = responses.Sample(column);
        var misses = sample.FindAll(cell => !NamesTopics(cell));
        var hits = sample.Count - misses.Count;
        if (hits == 0)
        {
            return false;
        }

        if (hits * 2 >= sample.Count || (OrdinalText.MentionsChoice(header) && hits * 5 >= sample.Count))
        {
            return true;
        }

        var nearMisses = misses.Count(cell => responses.Finder.Nearest(cell) is not null);
        return (hits + nearMisses) * 2 > sample.Count;
    }

    private bool NamesTopics(string cell)
    {
        var list = responses.Finder.ReadList(cell);
        return list.Tiers.Sum(tier => tier.Count) > list.Unknown.Count;
    }

    private bool HoldsLists(int column)
    {
        var sample = responses.Sample(column);
        return sample.Count(IsList) * 2 > sample.Count;
    }

    private bool IsList(string cell) =>
        responses.Finder.WithCode(cell) is null && responses.Finder.ReadList(cell).Tiers.Count > 1;

    /// <summary>
    /// The header without its place. "Q3" has no stem of its own, since it is as likely a question about anything.
    /// </summary>
    private string Stem(int column)
    {
        var stem = OrdinalText.WithoutPlace(responses.Header[column]);
        return stem is "q" or "question" ? $"{column}" : stem;
    }

    /// <summary>Asks what a student does not want, or notes what they were given.</summary>
    [GeneratedRegex(
        @"\b(?:least (?:fav|pref|want|like|interest)|(?:not|don t) (?:want|like)|rather not|avoid|dislike|assigned|allocated)")]
    private static partial Regex OtherQuestion();
}
