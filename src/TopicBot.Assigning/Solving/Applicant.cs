using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning;

/// <summary>
/// A student with everything that the course says about them. Topics are indices into <see cref="Problem.Topics"/>.
/// </summary>
internal sealed class Applicant(Student student, ulong ticket)
{
    public string Id => student.Id;

    public Ranking Ranking => student.Ranking;

    public ulong Ticket => ticket;

    /// <summary>The topic they have in the result under repair.</summary>
    public int? Kept { get; init; }

    /// <summary>Vetoed and forbidden topics.</summary>
    public HashSet<int> Barred { get; } = [];

    /// <summary>The only topics that their pins leave, or null without a pin.</summary>
    public int[]? Pinned { get; set; }

    /// <summary>They are kept together with, or apart from, somebody.</summary>
    public bool IsLinked { get; set; }
}
