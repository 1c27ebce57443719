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
        var topicsByStudent = places.ToLookup(place => place.Student, place => place.Topic);
        var loads = places.CountBy(place => place.Topic).ToDictionary();
        return
        [
            .. CheckOnePlaceEach(course, topicsByStudent),
            .. CheckTopics(course, loads),
            .. CheckThemes(course, loads),
            .. CheckSupervisors(course, loads),
            .. CheckPersonalRules(course, topicsByStudent),
            .. CheckVetoes(course, topicsByStudent),
        ];
    }

    private static IEnumerable<RuleViolation> CheckOnePlaceEach(Course course, ILookup<string, string> topicsByStudent)
    {
        var withNone = course.Students.Count - topicsByStudent.Count;
        if (withNone > 0)
        {
            yield return new(ViolationKind.NoPlace) { Actual = withNone };
        }

        var withSeveral = topicsByStudent.Count(topics => topics.Count() > 1);
        if (withSeveral > 0)
        {
            yield return new(ViolationKind.SeveralPlaces) { Actual = withSeveral };
        }
    }

    private static IEnumerable<RuleViolation> CheckTopics(Course course, Dictionary<string, int> loads)
    {
        foreach (var topic in course.Menu.Topics)
        {
            if (!loads.TryGetValue(topic.Code, out var load))
            {
                if (topic.Required)
                {
                    yield return new(ViolationKind.RequiredTopic) { Subject = topic.Code };
                }
            }
            else if (topic.Seats == 0)
            {
                yield return new(ViolationKind.NoSeats) { Subject = topic.Code };
            }
            else if (load > topic.Seats)
            {
                yield return new(ViolationKind.Seats) { Subject = topic.Code, Limit = topic.Seats, Actual = load };
            }
            else if (load < topic.MinSeats)
            {
                yield return new(ViolationKind.MinSeats) { Subject = topic.Code, Limit = topic.MinSeats, Actual = load };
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

    private static IEnumerable<RuleViolation> CheckPersonalRules(Course course, ILookup<string, string> topicsByStudent)
    {
        foreach (var rule in course.Rules)
        {
            string[] placed = [.. rule.Students.Distinct().Where(topicsByStudent.Contains)];
            string[] topics = [.. placed.SelectMany(id => topicsByStudent[id].Distinct())];
            if (IsBroken(rule, topics))
            {
                yield return ViolationOf(rule) with { Students = placed };
            }
        }
    }

    /// <param name="topics">What the rule's students have, with a repeat where two share a topic.</param>
    private static bool IsBroken(PersonalRule rule, string[] topics) => rule.Kind switch
    {
        PersonalRuleKind.Pin => topics.Any(code => code != rule.Topic),
        PersonalRuleKind.Forbid => topics.Any(code => code == rule.Topic),
        PersonalRuleKind.Together => topics.Distinct().Count() > 1,
        PersonalRuleKind.Apart => topics.Distinct().Count() < topics.Length,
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

    private static IEnumerable<RuleViolation> CheckVetoes(Course course, ILookup<string, string> topicsByStudent)
    {
        foreach (var student in course.Students.Where(student => student.Vetoes.Count > 0))
        {
            foreach (var code in topicsByStudent[student.Id].Intersect(student.Vetoes))
            {
                yield return new(ViolationKind.Veto) { Subject = code, Students = [student.Id] };
            }
        }
    }
}
