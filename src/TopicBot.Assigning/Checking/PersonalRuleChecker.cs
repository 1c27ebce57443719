using System.Diagnostics;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Checking;

/// <summary>The part of <see cref="RuleChecker"/> for rules about particular students.</summary>
internal static class PersonalRuleChecker
{
    public static IEnumerable<RuleViolation> Check(Course course, ILookup<string, Place> placesByStudent)
    {
        // Without a waiting list, whoever has no place is reported for that alone.
        var mayWait = course.HasWaitingList() ? course.Students.Select(student => student.Id).ToHashSet() : [];
        bool Counts(string id) => placesByStudent.Contains(id) || mayWait.Contains(id);

        return
        [
            .. CheckRules(course, placesByStudent, Counts),
            .. CheckTeams(course, placesByStudent, Counts),
            .. CheckVetoes(course, placesByStudent),
        ];
    }

    private static IEnumerable<RuleViolation> CheckRules(
        Course course, ILookup<string, Place> placesByStudent, Func<string, bool> counts)
    {
        foreach (var rule in course.Rules)
        {
            string[] placed = [.. rule.Students.Distinct().Where(counts)];
            if (IsBroken(rule, course.Policy.Roles, [.. placed.Select(id => placesByStudent[id])]))
            {
                yield return ViolationOf(rule) with { Students = placed, Role = rule.Role };
            }
        }
    }

    private static IEnumerable<RuleViolation> CheckTeams(
        Course course, ILookup<string, Place> placesByStudent, Func<string, bool> counts)
    {
        foreach (var members in course.Teams())
        {
            string[] placed = [.. members.Select(member => member.Id).Where(counts)];
            if (!AreTogether([.. placed.Select(id => placesByStudent[id])]))
            {
                yield return new(ViolationKind.Team) { Students = placed };
            }
        }
    }

    /// <param name="held">For each of the rule's students who has places, those places.</param>
    private static bool IsBroken(PersonalRule rule, RoleList roles, List<IEnumerable<Place>> held)
    {
        bool IsInRole(Place place) => roles.IndexOf(rule.Role) is >= 0 and var role && roles.KeyAt(role) == place.Role;
        bool IsPinned(Place place) => place.Topic == rule.Topic && IsInRole(place);
        bool IsForbidden(Place place) => place.Topic == rule.Topic && (rule.Role is null || IsInRole(place));

        return rule.Kind switch
        {
            PersonalRuleKind.Pin => held.Exists(places => !places.Any(IsPinned)),
            PersonalRuleKind.Forbid => held.Exists(places => places.Any(IsForbidden)),
            PersonalRuleKind.Together => !AreTogether(held),
            PersonalRuleKind.Apart => !AreApart(held),
            _ => throw new UnreachableException(),
        };
    }

    private static bool AreTogether(List<IEnumerable<Place>> held)
    {
        var groups =
            held.ConvertAll(places => places.Where(place => place.IsFirstRole).Select(place => place.GroupKey).ToHashSet());
        return groups.TrueForAll(each => each.SetEquals(groups[0]));
    }

    private static bool AreApart(List<IEnumerable<Place>> held) => held
        .SelectMany(places => places.Select(place => place.Topic).Distinct())
        .CountBy(topic => topic)
        .All(topic => topic.Value == 1);

    private static RuleViolation ViolationOf(PersonalRule rule) => rule.Kind switch
    {
        PersonalRuleKind.Pin => new(ViolationKind.Pin) { Subject = rule.Topic },
        PersonalRuleKind.Forbid => new(ViolationKind.Forbid) { Subject = rule.Topic },
        PersonalRuleKind.Together => new(ViolationKind.Together),
        PersonalRuleKind.Apart => new(ViolationKind.Apart),
        _ => throw new UnreachableException(),
    };

    private static IEnumerable<RuleViolation> CheckVetoes(Course course, ILookup<string, Place> placesByStudent)
    {
        foreach (var student in course.Students.Where(student => student.Vetoes.Count > 0))
        {
            foreach (var code in placesByStudent[student.Id].Select(place => place.Topic).Intersect(student.Vetoes))
            {
                yield return new(ViolationKind.Veto) { Subject = code, Students = [student.Id] };
            }
        }
    }
}
