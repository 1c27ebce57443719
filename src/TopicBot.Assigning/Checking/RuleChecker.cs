using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Checking;

/// <summary>Checks every rule by plain counting. It knows nothing of how an allocation was found.</summary>
public static class RuleChecker
{
    /// <param name="allocation">Places of anyone outside the course, or on a topic outside its menu, are passed over.</param>
    public static IReadOnlyList<RuleViolation> Check(Course course, Allocation allocation)
    {
        var codes = course.Menu.Topics.Select(topic => topic.Code).ToHashSet();
        var ids = course.Students.Select(student => student.Id).ToHashSet();
        Place[] places = [.. allocation.Where(place => ids.Contains(place.Student) && codes.Contains(place.Topic))];
        var placesByStudent = places.ToLookup(place => place.Student);
        Place[] inFirstRole = Array.FindAll(places, place => place.IsFirstRole);
        var groupSizes = inFirstRole.CountBy(place => place.GroupKey).ToLookup(group => group.Key.Topic, group => group.Value);

        return
        [
            .. StudentPlacesChecker.Check(course, placesByStudent),
            .. CheckTopics(course, groupSizes),
            .. CheckOtherRoles(course, places, groupSizes),
            .. CheckThemes(course, groupSizes),
            .. CheckSupervisors(course, loads: places.CountBy(place => place.Topic).ToDictionary()),
            .. TagRuleChecker.Check(course, places),
            .. PersonalRuleChecker.Check(course, placesByStudent),
        ];
    }

    private static IEnumerable<RuleViolation> CheckTopics(Course course, ILookup<string, int> groupSizes)
    {
        foreach (var topic in course.Menu.Topics)
        {
            if (groupSizes.Contains(topic.Code))
            {
                foreach (var violation in CheckGroups(topic, [.. groupSizes[topic.Code]]))
                {
                    yield return violation with { Subject = topic.Code };
                }
            }
            else if (topic.Required)
            {
                yield return new(ViolationKind.RequiredTopic) { Subject = topic.Code };
            }
        }
    }

    private static IEnumerable<RuleViolation> CheckGroups(Topic topic, int[] sizes)
    {
        if (topic.Seats == 0)
        {
            yield return new(ViolationKind.NoSeats);
            yield break;
        }

        if (sizes.Length > topic.MaxGroups)
        {
            yield return new(ViolationKind.MaxGroups) { Limit = topic.MaxGroups, Actual = sizes.Length };
        }

        foreach (var size in sizes.Order())
        {
            if (size > topic.Seats)
            {
                yield return new(ViolationKind.Seats) { Limit = topic.Seats, Actual = size };
            }
            else if (size < topic.MinSeats)
            {
                yield return new(ViolationKind.MinSeats) { Limit = topic.MinSeats, Actual = size };
            }
        }
    }

    private static IEnumerable<RuleViolation> CheckOtherRoles(Course course, Place[] places, ILookup<string, int> groupSizes)
    {
        var policy = course.Policy;
        var loads = places.Where(place => !place.IsFirstRole).CountBy(place => (place.Topic, place.Role)).ToDictionary();
        foreach (var (index, role) in policy.Roles.Index().Skip(1))
        {
            foreach (var topic in course.Menu.Topics)
            {
                var load = loads.GetValueOrDefault((topic.Code, role.Name));
                var runs = groupSizes.Contains(topic.Code);
                RuleViolation Broken(ViolationKind kind, int limit) =>
                    new(kind) { Subject = topic.Code, Role = role.Name, Limit = limit, Actual = load };

                if (!runs && load > 0)
                {
                    yield return Broken(ViolationKind.RoleOnIdleTopic, 0);
                }
                else if (load > policy.SeatsOn(topic, index))
                {
                    yield return Broken(ViolationKind.RoleSeats, policy.SeatsOn(topic, index));
                }
                else if (runs && load < policy.MinSeats(index))
                {
                    yield return Broken(ViolationKind.RoleMinSeats, policy.MinSeats(index));
                }
            }
        }
    }

    private static IEnumerable<RuleViolation> CheckThemes(Course course, ILookup<string, int> groupSizes)
    {
        foreach (var (theme, topics) in course.ThemesInForce())
        {
            var running = topics.Count(topic => groupSizes.Contains(topic.Code));
            if (running == 0 && theme.Required)
            {
                yield return new(ViolationKind.RequiredTheme) { Subject = theme.Name };
            }
            else if (running > theme.Max)
            {
                yield return new(ViolationKind.ThemeMax) { Subject = theme.Name, Limit = theme.Max.Value, Actual = running };
            }
        }
    }

    private static IEnumerable<RuleViolation> CheckSupervisors(Course course, Dictionary<string, int> loads)
    {
        foreach (var (name, max, topics) in course.SupervisorsInForce())
        {
            var students = topics.Sum(topic => loads.GetValueOrDefault(topic.Code));
            if (students > max)
            {
                yield return new(ViolationKind.SupervisorMax) { Subject = name, Limit = max, Actual = students };
            }
        }
    }
}
