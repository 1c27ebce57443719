using System.Diagnostics;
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
        var groupsByStudent = places.ToLookup(place => place.Student, place => place.GroupKey);
        var groupSizes = places.CountBy(place => place.GroupKey).ToLookup(group => group.Key.Topic, group => group.Value);
        var loads = places.CountBy(place => place.Topic).ToDictionary();
        return
        [
            .. CheckOnePlaceEach(course, groupsByStudent),
            .. CheckTopics(course, groupSizes),
            .. CheckThemes(course, loads),
            .. CheckSupervisors(course, loads),
            .. CheckPersonalRules(course, groupsByStudent),
            .. CheckTeams(course, groupsByStudent),
            .. CheckVetoes(course, groupsByStudent),
        ];
    }

    private static IEnumerable<RuleViolation> CheckOnePlaceEach(Course course, ILookup<string, GroupKey> groupsByStudent)
    {
        var withNone = course.Students.Count - groupsByStudent.Count;
        if (withNone > 0)
        {
            yield return new(ViolationKind.NoPlace) { Actual = withNone };
        }

        var withSeveral = groupsByStudent.Count(groups => groups.Count() > 1);
        if (withSeveral > 0)
        {
            yield return new(ViolationKind.SeveralPlaces) { Actual = withSeveral };
        }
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

    private static IEnumerable<RuleViolation> CheckThemes(Course course, Dictionary<string, int> loads)
    {
        foreach (var (theme, topics) in course.ThemesInForce())
        {
            var running = topics.Count(topic => loads.ContainsKey(topic.Code));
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

    private static IEnumerable<RuleViolation> CheckPersonalRules(Course course, ILookup<string, GroupKey> groupsByStudent)
    {
        foreach (var rule in course.Rules)
        {
            string[] placed = [.. rule.Students.Distinct().Where(groupsByStudent.Contains)];
            GroupKey[] groups = [.. placed.SelectMany(id => groupsByStudent[id].Distinct())];
            if (IsBroken(rule, groups))
            {
                yield return ViolationOf(rule) with { Students = placed };
            }
        }
    }

    private static IEnumerable<RuleViolation> CheckTeams(Course course, ILookup<string, GroupKey> groupsByStudent)
    {
        foreach (var members in course.Teams())
        {
            string[] placed = [.. members.Select(member => member.Id).Where(groupsByStudent.Contains)];
            if (placed.SelectMany(id => groupsByStudent[id]).Distinct().Count() > 1)
            {
                yield return new(ViolationKind.Team) { Students = placed };
            }
        }
    }

    /// <param name="groups">What the rule's students have, with a repeat where two share a group.</param>
    private static bool IsBroken(PersonalRule rule, GroupKey[] groups) => rule.Kind switch
    {
        PersonalRuleKind.Pin => groups.Any(group => group.Topic != rule.Topic),
        PersonalRuleKind.Forbid => groups.Any(group => group.Topic == rule.Topic),
        PersonalRuleKind.Together => groups.Distinct().Count() > 1,
        PersonalRuleKind.Apart => groups.DistinctBy(group => group.Topic).Count() < groups.Length,
        _ => throw new UnreachableException(),
    };

    private static RuleViolation ViolationOf(PersonalRule rule) => rule.Kind switch
    {
        PersonalRuleKind.Pin => new(ViolationKind.Pin) { Subject = rule.Topic },
        PersonalRuleKind.Forbid => new(ViolationKind.Forbid) { Subject = rule.Topic },
        PersonalRuleKind.Together => new(ViolationKind.Together),
        PersonalRuleKind.Apart => new(ViolationKind.Apart),
        _ => throw new UnreachableException(),
    };

    private static IEnumerable<RuleViolation> CheckVetoes(Course course, ILookup<string, GroupKey> groupsByStudent)
    {
        foreach (var student in course.Students.Where(student => student.Vetoes.Count > 0))
        {
            foreach (var code in groupsByStudent[student.Id].Select(group => group.Topic).Intersect(student.Vetoes))
            {
                yield return new(ViolationKind.Veto) { Subject = code, Students = [student.Id] };
            }
        }
    }
}
