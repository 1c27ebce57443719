using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Solving.Indexing;

/// <summary>
/// A student with everything that the course says about them. Topics are indices into <see cref="IndexedCourse.Topics"/>.
/// </summary>
internal sealed class IndexedStudent(string id, Ranking ranking, ulong ticket)
{
    public string Id => id;

    public Ranking Ranking => ranking;

    /// <summary>Their number in the lot.</summary>
    public ulong Ticket => ticket;

    /// <summary>The worst rank within their shield, if they have one.</summary>
    public int? ShieldedRank { get; init; }

    /// <summary>The topic they have in the result under repair.</summary>
    public int? KeptTopic { get; init; }

    /// <summary>The number of their group there.</summary>
    public int KeptGroup { get; init; }

    /// <summary>Vetoed and forbidden topics.</summary>
    public HashSet<int> BarredTopics { get; } = [];

    /// <summary>The only topics that their pins leave, or null without a pin.</summary>
    public int[]? PinnedTopics { get; set; }

    public bool IsKeptApart { get; set; }

    /// <summary>Null for a student whom no rule links to others.</summary>
    public IndexedTeam? Team { get; set; }

    public bool MayTake(int topic) => !BarredTopics.Contains(topic) && PinnedTopics?.Contains(topic) != false;
}
