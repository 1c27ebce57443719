using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Solving.Indexing;

namespace TopicBot.Assigning.Solving.Counting;

/// <summary>Tells by counting that one student cannot have all their places, which a pool would hide from a search.</summary>
internal static class PlaceCounter
{
    /// <summary>
    /// Far more than a student's dates are likely to rule out, so a large menu need not be gone through for each.
    /// </summary>
    private const int TopicsTriedFirst = 200;

    public static bool HasEnoughTopics(IndexedCourse course, IndexedStudent student)
    {
        var needed = course.Policy.PlacesLeft(student.Source).Least;
        var open = course.Topics.Where((topic, index) => topic.Seats > 0 && !student.IsKeptFrom(index));
        return course.Policy.MostApart(open.Take(TopicsTriedFirst)) >= needed || course.Policy.MostApart(open) >= needed;
    }
}
