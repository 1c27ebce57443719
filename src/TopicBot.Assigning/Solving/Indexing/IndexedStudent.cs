using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Solving.Indexing;

/// <summary>
/// A student with everything that the course says about them. Topics are indices into <see cref="IndexedCourse.Topics"/>.
/// </summary>
internal sealed class IndexedStudent(Student source, Ranking ranking, ulong ticket)
{
    public Student Source => source;

    public string Id => source.Id;

    public Ranking Ranking => ranking;

    /// <summary>Their number in the lot.</summary>
    public ulong Ticket => ticket;

    public required TagProfile Profile { get; init; }

    /// <summary>Counted from 0 for those who are served first.</summary>
    public int PriorityClass { get; init; }

    /// <summary>Of their team, or of them alone.</summary>
    public TeamShape Shape => Team?.Shape ?? Profile.Shape;

    /// <summary>The worst rank within their shield, if they have one.</summary>
    public int? ShieldedRank { get; init; }

    /// <summary>The places that they have in the result under repair.</summary>
    public IndexedPlace[] Kept { get; init; } = [];

    /// <summary>For a student with one place, its topic in that result.</summary>
    public int? KeptTopic => Kept is [var only] ? only.Topic : null;

    /// <summary>The number of their group there.</summary>
    public int KeptGroup => Kept is [var only] ? only.Group : 1;

    /// <summary>The topics that they may not have in any role: vetoed, forbidden, or on a day that they cannot do.</summary>
    public HashSet<int> BarredTopics { get; } = [];

    /// <summary>What is forbidden them in one role only.</summary>
    public IndexedPlace[] BarredPlaces { get; set; } = [];

    /// <summary>The places that they must have. A topic or role that the course lacks is -1.</summary>
    public IndexedPlace[] Pins { get; set; } = [];

    /// <summary>For a student with one place, the only topics that their pins leave, or null without a pin.</summary>
    public int[]? PinnedTopics => Pins switch
    {
        [] => null,
        [{ Topic: >= 0, Role: 0 } only] => [only.Topic],
        _ => [],
    };

    public bool IsKeptApart { get; set; }

    /// <summary>Null for a student whom no rule links to others.</summary>
    public IndexedTeam? Team { get; set; }

    public bool IsKeptFrom(int topic) => BarredTopics.Contains(topic) || Profile.ClosedTopics.Contains(topic);

    public bool MayTake(int topic) => !IsKeptFrom(topic) && PinnedTopics?.Contains(topic) != false;

    public bool MayTake(int topic, int role) => !IsKeptFrom(topic) && !BarredPlaces.Contains(new(topic, role));
}

/// <param name="Role">An index into the course's roles.</param>
internal readonly record struct IndexedPlace(int Topic, int Role, int Group = 1);
