using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files;

/// <summary>One way to read the rankings in a table.</summary>
/// <param name="Name">As in <see cref="ParseAlternative{T}"/>, like <paramref name="Label"/>.</param>
/// <param name="Read">Reads one student's row, or their rows if the layout <see cref="SpansRows"/>.</param>
internal sealed record Layout(string Name, string Label, IReadOnlyList<int> Columns, Func<IReadOnlyList<Row>, ParseDiagnostics, Answer> Read)
{
    /// <summary>Why another layout could be the right one.</summary>
    public string Doubt { get; init; } = "";

    public bool SpansRows { get; init; }

    /// <summary>Columns that name topics, but belong to some other question.</summary>
    public IReadOnlyList<int> LeftOut { get; init; } = [];

    /// <summary>Tells what concerns the whole table.</summary>
    public Action<ParseDiagnostics>? Remark { get; init; }

    public static Layout Roster(Table table) => new("roster", "A roster", [], (_, _) => new(Ranking.Empty, []))
    {
        Remark = notes =>
            notes.Warn(table.Place, "no column names a topic of the menu, so this was read as a roster, without rankings."),
    };

    public static Ranking Rank(IReadOnlyList<IReadOnlyList<string>> tiers, Func<string> place, ParseDiagnostics notes)
    {
        var ranking = new Ranking(tiers);
        if (ranking.Count < tiers.Sum(tier => tier.Count))
        {
            var repeated = tiers.SelectMany(tier => tier).CountBy(code => code).First(code => code.Value > 1).Key;
            notes.Warn(place(), $"{ParseDiagnostics.Quote(repeated)} is ranked more than once, so its first place counts.");
        }

        return ranking;
    }

    /// <summary>Tiers from numbers, the lowest first.</summary>
    public static IReadOnlyList<IReadOnlyList<string>> Tiers(IEnumerable<(string Code, decimal Rank)> marks) =>
        [.. marks.GroupBy(mark => mark.Rank, mark => mark.Code).OrderBy(tier => tier.Key).Select(tier => tier.ToList())];
}

internal sealed record Answer(Ranking Ranking, IReadOnlyList<string> Vetoes);
