using NodaTime;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Calendar.Scheduling;

/// <summary>
/// When the students of some groups can present: not on their days away, and not within the gap of another talk.
/// </summary>
public sealed class StudentAvailability
{
    private readonly CoursePolicy policy;
    private readonly Allocation allocation;
    private readonly Dictionary<string, IReadOnlyList<DateOnly>> awayByStudent;

    /// <param name="daysAway">By student id. Those who are never away may be missing.</param>
    public StudentAvailability(
        Allocation allocation, CoursePolicy policy, IEnumerable<(string Student, IReadOnlyList<DateOnly> Days)> daysAway)
    {
        this.allocation = allocation;
        this.policy = policy;
        awayByStudent = daysAway.Where(each => each.Days.Count > 0).ToDictionary();
        IsUnrestricted = awayByStudent.Count == 0 && (policy.GapDays == 0 || allocation.Students.Count() == allocation.Count);
    }

    public int GapDays => policy.GapDays;

    internal bool IsUnrestricted { get; }

    public static StudentAvailability Of(Course course, Allocation allocation) =>
        new(allocation, course.Policy, course.Students.Select(student => (student.Id, student.Away)));

    /// <summary>In the order of their dates. Two talks that are too close make a conflict each.</summary>
    public IEnumerable<DateConflict> ConflictsIn(IReadOnlyDictionary<GroupKey, LocalDate> dates) =>
        IsUnrestricted ? [] : dates.OrderBy(date => date.Value).SelectMany(date => ConflictsOf(date.Key, date.Value, dates));

    /// <summary>Those that a group would have on a day, if the others kept their dates.</summary>
    internal IEnumerable<DateConflict> ConflictsOf(GroupKey group, LocalDate day, IReadOnlyDictionary<GroupKey, LocalDate> dates)
    {
        foreach (var student in allocation.PlacesIn(group).Select(place => place.Student))
        {
            if (awayByStudent.TryGetValue(student, out var away) && away.Contains(day.ToDateOnly()))
            {
                yield return new(student, group, day, TooCloseTo: null);
            }

            foreach (var other in allocation.PlacesOf(student).Select(place => place.GroupKey))
            {
                if (other != group && dates.TryGetValue(other, out var date)
                    && policy.AreTooClose(day.ToDateOnly(), date.ToDateOnly()))
                {
                    yield return new(student, group, day, other);
                }
            }
        }
    }

    /// <summary>A day for each student of the group who is away then.</summary>
    internal IEnumerable<DateOnly> DaysAwayIn(GroupKey group) =>
        allocation.PlacesIn(group).SelectMany(place => awayByStudent.GetValueOrDefault(place.Student, []));

    /// <summary>Another group for each student whom it shares with this one.</summary>
    internal IEnumerable<GroupKey> GroupsLinkedTo(GroupKey group) => allocation.PlacesIn(group)
        .SelectMany(place => allocation.PlacesOf(place.Student), (_, other) => other.GroupKey)
        .Where(other => other != group);
}

/// <param name="TooCloseTo">Another of the student's talks. Null where they are away that day.</param>
public sealed record DateConflict(string Student, GroupKey Group, LocalDate Date, GroupKey? TooCloseTo);
