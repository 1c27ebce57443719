using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Relaxing;

namespace TopicBot.Assigning.Clashes;

/// <summary>
/// Which classes could fit a menu, with several places each. No class outside the bounds does; one within them may still not, for
/// the way that its dates fall.
/// </summary>
internal static class ClassSizeBounds
{
    /// <param name="fewestPlaces">With <paramref name="mostPlaces"/>, what the menu's rules allow in the first role.</param>
    /// <returns>Null if no class fits.</returns>
    public static ClassSizes? For(Course course, int fewestPlaces, int mostPlaces)
    {
        var policy = course.Policy;
        Topic[] open = [.. course.Menu.Topics.Where(topic => topic.Seats > 0)];
        var otherRoles = policy.RoleIndices().Skip(1).ToList();
        if (policy.MostApart(open) < policy.PlacesEach().Least
            || !otherRoles.TrueForAll(role => IsInProportion(policy, open, role)))
        {
            return null;
        }

        // Each of a student's topics has to run, and to have all its roles filled by different students.
        var required = open.Count(topic => topic.Required);
        long[] atLeast =
        [
            StudentsFor(Math.Max(fewestPlaces, policy.PlacesEach().Least), policy.PlacesEach(role: 0)),
            open.Min(topic => topic.MinSeats) + otherRoles.Sum(policy.MinSeats),
            .. otherRoles.Select(role => StudentsFor((long)required * policy.MinSeats(role), policy.PlacesEach(role))),
        ];

        long[] places = [mostPlaces, .. otherRoles.Select(role => open.Sum(topic => (long)policy.SeatsOn(topic, role)))];
        var atMost = policy.RoleIndices()
            .Where(role => policy.PlacesEach(role).Least > 0)
            .Select(role => places[role] / policy.PlacesEach(role).Least)
            .Append(places.Sum() / policy.PlacesEach().Least)
            .Append(CourseRule.NoLimit);

        var (least, most) = (atLeast.Max(), atMost.Min());
        return least <= most ? new((int)least, (int)most) { FirstRolePlaces = mostPlaces } : null;
    }

    private static long StudentsFor(long places, PlaceCount each) => (places + each.Most - 1) / Math.Max(1, each.Most);

    /// <summary>
    /// The topics that a class makes run have seats for its places in the role, and it has enough to fill them.
    /// </summary>
    private static bool IsInProportion(CoursePolicy policy, Topic[] open, int role)
    {
        var (first, own) = (policy.PlacesEach(role: 0), policy.PlacesEach(role));
        return open.Any(topic => (long)own.Least * topic.MinSeats <= (long)first.Most * policy.SeatsOn(topic, role))
            && open.Any(topic => (long)policy.MinSeats(role) * first.Least <= (long)own.Most * topic.Seats);
    }
}
