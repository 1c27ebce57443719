using TopicBot.Files.Rankings;
using TopicBot.Files.Responses;
using TopicBot.Files.Tables;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files.Students;

/// <summary>A table of students, with what was found out about its columns.</summary>
internal sealed class StudentTable
{
    public StudentTable(TextTable table, TopicFinder finder)
    {
        Responses = new(table, finder);
        Identities = new(Responses);
        var layouts = RankingLayoutFinder.Find(Responses, Identities);
        HasRankings = layouts.Count > 0;
        Layouts = HasRankings ? layouts : [RankingLayout.Roster(table)];
    }

    public ResponseTable Responses { get; }

    public IdentityColumns Identities { get; }

    public bool HasRankings { get; }

    /// <summary>The sensible ways to read it: at least one.</summary>
    public IReadOnlyList<RankingLayout> Layouts { get; }
}
