using System.Text.RegularExpressions;
using TopicBot.Assigning.Outcomes;
using TopicBot.Files.Exports;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>The columns whose cells name topics: one for each choice, or one with the whole ranking.</summary>
internal sealed partial class ChoiceColumns
{
    private readonly Responses form;

    public ChoiceColumns(Responses form, IReadOnlyList<int> candidates)
    {
        this.form = form;
        var sure = candidates.Where(HoldsChoices).ToHashSet();

        // A column of nothing but slips still belongs with "Wahl 1" and "Wahl 2", so that its slips are reported.
        Lazy<HashSet<string>> stems = new(() => [.. sure.Select(Stem)]);
        Columns = [.. candidates.Where(column => sure.Contains(column) || IsSibling(column))];

        bool IsSibling(int column) =>
            stems.Value.Contains(Stem(column)) && (form.Header[column].Length > 0 || sure.Contains(column - 1));
    }

    public IReadOnlyList<int> Columns { get; }

    /// <summary>There is more here than an answer to a side question.</summary>
    public bool IsWholeRanking => Columns.Count(column => form.Sample(column).Count > 0) > 1 || Columns.Any(HoldsLists);

    public static IReadOnlyList<IReadOnlyList<string>> ReadCell(Responses form, Row row, int column, ParseDiagnostics notes)
    {
        var cell = row[column];
        if (form.IsBlank(cell))
        {
            return [];
        }

        var list = form.Finder.ReadList(cell);
        foreach (var unknown in list.Unknown)
        {
            notes.Fail(form.Table.At(row, column), form.Finder.NotFound(unknown));
        }

        return list.Tiers;
    }

    public IEnumerable<Layout> Layouts()
    {
        var numbered = Columns.Select(column => (Column: column, Place: Ordinals.In(form.Header[column])))
            .Where(each => each.Place is not null).ToList();
        var countsUp = numbered.Count > 1 && numbered.Min(each => each.Place) == 1
            && numbered.DistinctBy(each => each.Place).Count() == numbered.Count;
        var runOn = Columns.Where(column => column >= form.Header.Cells.Length);
        if (countsUp && IsRunOfChoices([.. numbered.Select(each => each.Column)]))
        {
            return [InOrder([.. numbered.OrderBy(each => each.Place).Select(each => each.Column), .. runOn])];
        }

        var wishes = Columns.Where(column => !OtherQuestion().IsMatch(Headers.Words(form.Header[column]))).ToList();
        var lists = wishes.FindAll(HoldsLists);
        return Columns.Count == 0 ? [] : lists.Count == 0 || runOn.Any() ? [InOrder(wishes)] : lists.Select(InOneCell);
    }

    /// <summary>"Backup 1" and "Backup 2" right after "Favourite" count from one, but are not the first choices.</summary>
    private bool IsRunOfChoices(List<int> numbered) =>
        !Columns.Contains(numbered[0] - 1)
            || !numbered.Exists(column => Headers.Key(form.Header[column]) is var key
                && (key.Contains("backup") || key.Contains("alternat") || key.Contains("reserve")));

    private Layout InOrder(List<int> columns) => new("choices", "A column for each choice", columns, (rows, notes) =>
    {
        List<IReadOnlyList<string>> tiers = new(columns.Count);
        foreach (var column in columns)
        {
            // Most cells are a plain code, and a large class has hundreds of thousands of them.
            if (form.Finder.WithCode(rows[0][column]) is { } topic)
            {
                tiers.Add(new[] { topic.Code });
                continue;
            }

            // Several topics in one of several choices, as from tick boxes, are a tie.
            var cell = ReadCell(form, rows[0], column, notes);
            tiers.AddRange(cell.Count > 1 && columns.Count > 1 ? [[.. cell.SelectMany(tier => tier)]] : cell);
        }

        return new(Layout.Rank(tiers, () => form.Table.At(rows[0]), notes), []);
    })
    {
        LeftOut = [.. Columns.Except(columns)],
    };

    private Layout InOneCell(int column) => InOrder([column]) with
    {
        Name = $"column-{Table.Letters(column).ToLowerInvariant()}",
        Label = $"The ranking is {ParseDiagnostics.Quote(form.Header[column])}",
        Doubt = "Several columns hold lists of topics.",
    };

    private bool HoldsChoices(int column)
    {
        if (Ordinals.HeadsChoice(form.Header[column]))
        {
            return true;
        }

        var sample = form.Sample(column);
        var misses = sample.FindAll(cell => !NamesTopics(cell));
        var hits = sample.Count - misses.Count;
        return hits > 0 && (hits * 2 >= sample.Count
            || (Ordinals.MentionsChoice(form.Header[column]) && hits * 5 >= sample.Count)
            || (hits + misses.Count(cell => form.Finder.Nearest(cell) is not null)) * 2 > sample.Count);
    }

    private bool NamesTopics(string cell) =>
        form.Finder.ReadList(cell) is var list && list.Tiers.Sum(tier => tier.Count) > list.Unknown.Count;

    private bool HoldsLists(int column) =>
        form.Sample(column) is var sample && sample.Count(IsList) * 2 > sample.Count;

    private bool IsList(string cell) => form.Finder.WithCode(cell) is null && form.Finder.ReadList(cell).Tiers.Count > 1;

    /// <summary>
    /// The header without its place. "Q3" has no stem of its own, since it is as likely a question about anything.
    /// </summary>
    private string Stem(int column) => Ordinals.Without(form.Header[column]) switch
    {
        "q" or "question" => $"{column}",
        var stem => stem,
    };

    /// <summary>Asks what a student does not want, or notes what they were given.</summary>
    [GeneratedRegex(
        @"\b(?:least (?:fav|pref|want|like|interest)|(?:not|don t) (?:want|like)|rather not|avoid|dislike|assigned|allocated)")]
    private static partial Regex OtherQuestion();
}
