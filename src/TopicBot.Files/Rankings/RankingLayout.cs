using TopicBot.Assigning.Courses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Files.Rankings;

/// <summary>One way to read the rankings in a table.</summary>
/// <param name="Name">As in <see cref="ParseAlternative{T}"/>, like <paramref name="Label"/>.</param>
/// <param name="Read">Reads one student's row, or their rows if the layout <see cref="SpansRows"/>.</param>
internal sealed record RankingLayout(
    string Name,
    string Label,
    IReadOnlyList<int> Columns,
    Func<IReadOnlyList<TableRow>, ParseDiagnostics, StudentAnswer> Read)
{
    /// <summary>Why another layout could be the right one.</summary>
    public LayoutDoubts Doubts { get; init; }

    public bool SpansRows { get; init; }

    /// <summary>Columns that name topics, but belong to some other question.</summary>
    public IReadOnlyList<int> LeftOut { get; init; } = [];

    /// <summary>Reports what concerns the whole table.</summary>
    public Action<ParseDiagnostics>? ReportOnTable { get; init; }

    public static RankingLayout Roster(TextTable table) => new("roster", "A roster", [], (_, _) => new(Ranking.Empty, []))
    {
        ReportOnTable = diagnostics =>
            diagnostics.Warn(table.Place, "no column names a topic of the menu, so this was read as a roster, without rankings."),
    };
}

internal sealed record StudentAnswer(Ranking Ranking, IReadOnlyList<string> Vetoes);
