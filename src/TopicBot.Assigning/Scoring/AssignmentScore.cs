using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Scoring;

/// <summary>
/// What the solver minimises. Unlike in a <see cref="RankSpread"/>, a topic left off a list counts as its next rank.
/// </summary>
internal sealed class AssignmentScore
{
    private readonly int places;

    /// <param name="course">With its rankings on the menu.</param>
    public AssignmentScore(Course course, Assignment assignment, Allocation? keep)
    {
        var allocation = assignment.Allocation;
        places = allocation.Count;
        AllRoles = new(course, allocation, isCounted: _ => true);

        var hasOtherRoles = course.Policy.Roles.Count > 1;
        FirstRole = hasOtherRoles ? new(course, allocation, place => place.IsFirstRole) : AllRoles;
        OtherRoles = hasOtherRoles ? new(course, allocation, place => !place.IsFirstRole) : null;

        Moved = keep is null
            ? 0
            : course.Students.Sum(student => keep.PlacesOf(student.Id).Count(place => IsLost(place, allocation)));
        Crowding = allocation.CountBy(place => (place.Topic, place.Role)).Sum(load => (long)load.Value * load.Value);
    }

    public RankScore AllRoles { get; }

    public RankScore FirstRole { get; }

    /// <summary>Null in a course with no roles after the first.</summary>
    public RankScore? OtherRoles { get; }

    /// <summary>The places of the earlier result that their students no longer have.</summary>
    public int Moved { get; }

    /// <summary>The sum of the squares of the head counts in each topic and role, which is least when they are even.</summary>
    public long Crowding { get; }

    public static AssignmentScore Of(Course course, Assignment assignment) =>
        new(course.WithRankingsOnMenu(), assignment, keep: null);

    /// <summary>The first measure, in the solver's order, by which this score is worse or better than another.</summary>
    public ScoreDifference? FirstDifferenceFrom(AssignmentScore other)
    {
        IEnumerable<ScoreDifference> differences =
        [
            new(ScoreMeasure.Moved, Moved - other.Moved),
            new(ScoreMeasure.Places, places - other.places),
            .. FirstRole.DifferencesFrom(other.FirstRole),
            .. OtherRoles?.DifferencesFrom(other.OtherRoles!).Select(each => each with { IsOfOtherRoles = true }) ?? [],
        ];
        return differences.FirstOrDefault(difference => difference.Loss != 0);
    }

    /// <summary>The ranks of the roles that a difference is in.</summary>
    public RankScore RanksBehind(ScoreDifference difference) => difference.IsOfOtherRoles ? OtherRoles! : FirstRole;

    private static bool IsLost(Place earlier, Allocation allocation) => !allocation.PlacesOf(earlier.Student)
        .Any(place => place == earlier || (!place.IsFirstRole && place == earlier with { Group = place.Group }));
}
