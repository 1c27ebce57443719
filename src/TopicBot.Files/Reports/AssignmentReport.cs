using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Calendar.Scheduling;

namespace TopicBot.Files.Reports;

/// <summary>An assignment, with all that a file about it may show.</summary>
public sealed record AssignmentReport(string Title, Course Course, Assignment Assignment)
{
    public Schedule? Schedule { get; init; }

    /// <summary>The course's time zone, in which its classes start.</summary>
    public DateTimeZone Zone { get; init; } = DateTimeZone.Utc;

    public Instant Created { get; init; }

    /// <summary>One sentence on how good the assignment is. Null claims nothing.</summary>
    public string? Claim { get; init; }

    /// <summary>False for a file that is meant for the class, which holds no student's rank.</summary>
    public bool ShowsRanks { get; init; }

    /// <summary>The class may have seen an earlier result, and could tell the ranks of those who moved from the change.</summary>
    public bool IsRevision { get; init; }

    /// <summary>Words such as "love it" and "fine", in place of 1st and 2nd.</summary>
    public IReadOnlyList<string>? RankNames { get; init; }

    /// <summary>Whether it may show what is counted from rankings: the spread of ranks, and the demand for topics.</summary>
    public bool ShowsFigures() => ShowsRanks || (!IsRevision && RankSpread.Of(Course, Assignment).IsAnonymous);
}
