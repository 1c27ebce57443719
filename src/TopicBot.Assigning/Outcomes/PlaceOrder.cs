using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Outcomes;

/// <summary>Orders one student's places: by the menu's dates, with the undated last, and then by role and by code.</summary>
internal sealed class PlaceOrder(Menu menu, RoleList roles) : IComparer<Place>
{
    private readonly Dictionary<string, DateOnly> dates =
        menu.Topics.ToDictionary(topic => topic.Code, topic => topic.Date ?? DateOnly.MaxValue);

    public int Compare(Place? x, Place? y)
    {
        var order = (dates[x!.Topic], roles.IndexOf(x.Role)).CompareTo((dates[y!.Topic], roles.IndexOf(y.Role)));
        return order != 0 ? order : string.CompareOrdinal(x.Topic, y.Topic);
    }
}
