using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Clashes;

/// <summary>
/// Lowers seats that are far more than a class needs. A search that asks for any assignment would crowd everyone into a few such
/// topics, whose dates then suit nobody.
/// </summary>
internal static class SeatCaps
{
    /// <summary>Seats for about twice the class's places, which is nearly always enough.</summary>
    /// <returns>Null if that would change little.</returns>
    public static Course? WithFewSeats(Course course)
    {
        var policy = course.Policy;
        var places = (long)course.Students.Count * policy.PlacesEach(role: 0).Most;
        var few = 1 + (int)(2 * places / Math.Max(1, course.Menu.Topics.Count));
        if (!course.HasSeveralPlaces() || course.Menu.Topics.All(topic => topic.Seats <= 2 * Math.Max(topic.MinSeats, few)))
        {
            return null;
        }

        Topic Capped(Topic topic) => topic with { Seats = Math.Min(topic.Seats, Math.Max(topic.MinSeats, few)) };
        return course with { Menu = course.Menu.WithTopics(Capped) };
    }
}
