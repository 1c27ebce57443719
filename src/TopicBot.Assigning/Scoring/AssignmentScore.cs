using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Scoring;

/// <summary>
/// What the solver minimises. Unlike in a <see cref="RankSpread"/>, a topic left off a list counts as its next rank.
/// </summary>
internal sealed class AssignmentScore
{
    private readonly int places;

    /// <summary>In the order in which they count.</summary>
    private readonly OrderedDictionary<ScorePart, RankScore> parts = [];

    /// <param name="course">With its rankings on the menu.</param>
    public AssignmentScore(Course course, Assignment assignment, Allocation? keep)
    {
        var allocation = assignment.Allocation;
        places = allocation.Count;
        var weights = course.Menu.Topics.ToDictionary(topic => topic.Code, topic => (double)topic.Weight);
        AllRoles = new(course.Policy, course.Students, student => allocation.PlacesOf(student.Id), weights);

        bool[] roles = course.Policy.Roles.Count > 1 ? [false, true] : [false];
        var classes = course.Students.GroupBy(student => student.Priority).OrderByDescending(each => each.Key).ToList();
        foreach (var isOfOtherRoles in roles)
        {
            IEnumerable<Place> PlacesOf(Student student) =>
                allocation.PlacesOf(student.Id).Where(place => place.IsFirstRole != isOfOtherRoles);

            classes.ForEach(each => parts.Add(new(isOfOtherRoles, each.Key), new(course.Policy, each, PlacesOf, weights)));
        }

        Moved = keep is null
            ? 0
            : course.Students.Sum(student => keep.PlacesOf(student.Id).Count(place => IsLost(place, allocation)));
        Crowding = allocation.CountBy(place => (place.Topic, place.Role)).Sum(load => (long)load.Value * load.Value);
    }

    public RankScore AllRoles { get; }

    /// <summary>The places of the earlier result that their students no longer have.</summary>
    public int Moved { get; }

    /// <summary>The sum of the squares of the head counts in each topic and role, which is least when they are even.</summary>
    public long Crowding { get; }

    public static AssignmentScore Of(Course course, Assignment assignment) =>
        new(course.WithRankingsOnMenu(), assignment, keep: null);

    /// <summary>
    /// The first measure, in the solver's order, by which this score is worse or better than another of the same class.
    /// </summary>
    public ScoreDifference? FirstDifferenceFrom(AssignmentScore other)
    {
        IEnumerable<ScoreDifference> differences =
        [
            new(ScoreMeasure.Moved, Moved - other.Moved),
            new(ScoreMeasure.Places, places - other.places),
            .. parts.SelectMany(
                part => part.Value.DifferencesFrom(other.parts[part.Key]), (part, each) => each with { Part = part.Key }),
        ];
        return differences.FirstOrDefault(difference => difference.Loss != 0);
    }

    /// <summary>The ranks that a difference is about.</summary>
    public RankScore RanksBehind(ScoreDifference difference) => difference.Part is { } part ? parts[part] : AllRoles;

    private static bool IsLost(Place earlier, Allocation allocation) => !allocation.PlacesOf(earlier.Student)
        .Any(place => place == earlier || (!place.IsFirstRole && place == earlier with { Group = place.Group }));
}
