using NodaTime;
using TopicBot.Assigning;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Files.Students;
using TopicBot.Parsing.Topics;

namespace TopicBot.Files.Results;

/// <summary>An earlier result, to be repaired. It may name students and topics that are gone.</summary>
public sealed class EarlierResult
{
    private readonly List<EarlierPlace> places;

    internal EarlierResult(List<EarlierPlace> places) => this.places = places;

    /// <summary>The places, for <see cref="SolveOptions.Keep"/>. Those who left keep their old id.</summary>
    public Allocation Placements(Course course)
    {
        var students = new StudentFinder(course.Students);
        var topics = new TopicFinder(course.Menu);
        var roles = course.Policy.Roles;

        // Two students of the file may find the same one, one by id and one by name.
        var byStudent = places.GroupBy(place => place.Id)
            .Select(own => (Id: CurrentId(own.First(), students), Places: own))
            .DistinctBy(student => student.Id);
        return new(byStudent.SelectMany(
            student => student.Places,
            (student, place) => Place.In(CurrentGroup(place, topics), student.Id, CurrentRole(place, roles))));
    }

    /// <summary>The roles that somebody had and that the course does not have.</summary>
    public IEnumerable<string> UnknownRoles(RoleList roles) =>
        places.Select(place => place.Role).Distinct().Where(role => role.Length > 0 && roles.Find(role) is null);

    /// <summary>The date of each group that had one.</summary>
    public IReadOnlyDictionary<GroupKey, LocalDate> Dates(Menu menu)
    {
        var topics = new TopicFinder(menu);
        Dictionary<GroupKey, LocalDate> dates = [];
        foreach (var place in places)
        {
            if (place.Date is { } date)
            {
                dates.TryAdd(CurrentGroup(place, topics), date);
            }
        }

        return dates;
    }

    /// <summary>The topics that somebody had and that are no longer on the menu.</summary>
    public IReadOnlyList<Topic> Withdrawn(Menu menu)
    {
        var topics = new TopicFinder(menu);
        var withdrawn = places.Select(place => place.Topic).Where(topic => FindOnMenu(topic, topics) is null);
        return [.. withdrawn.DistinctBy(topic => topic.Code)];
    }

    private static string CurrentId(EarlierPlace place, StudentFinder students)
    {
        if (students.Find(place.Id) is { } same)
        {
            return same.Id;
        }

        // A name finds its student only where one of the two files has no ids: a namesake who joined is someone else.
        if (students.Find(place.Name) is { } named && (named.Id == named.Name || place.Id == place.Name))
        {
            return named.Id;
        }

        return place.Id;
    }

    private static string? CurrentRole(EarlierPlace place, RoleList roles)
    {
        if (roles.Find(place.Role) is { } role)
        {
            return roles.KeyAt(roles.IndexOf(role.Name));
        }

        return place.Role.Length > 0 ? place.Role : null;
    }

    private static GroupKey CurrentGroup(EarlierPlace place, TopicFinder topics) =>
        new(FindOnMenu(place.Topic, topics)?.Code ?? place.Topic.Code, place.Group);

    private static Topic? FindOnMenu(Topic earlier, TopicFinder topics) =>
        topics.Find(earlier.Code) ?? topics.Find(earlier.Title);
}
