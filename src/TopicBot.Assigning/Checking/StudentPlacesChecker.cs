using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;

namespace TopicBot.Assigning.Checking;

/// <summary>The part of <see cref="RuleChecker"/> for how many places each student has, and on which days.</summary>
internal static class StudentPlacesChecker
{
    public static IEnumerable<RuleViolation> Check(Course course, ILookup<string, Place> placesByStudent)
    {
        var policy = course.Policy;
        var hasSeveralPlaces = course.HasSeveralPlaces();
        var dates = course.Menu.Topics.Where(topic => topic.Date is not null)
            .ToDictionary(topic => topic.Code, topic => topic.Date);
        List<RuleViolation> violations = [.. CheckWholeClass(course, placesByStudent, hasSeveralPlaces)];
        foreach (var student in course.Students.Where(student => hasSeveralPlaces || student.Away.Count > 0))
        {
            Place[] places = [.. placesByStudent[student.Id]];
            IEnumerable<RuleViolation> own =
                [.. CheckCounts(policy, student, places), .. CheckDays(policy, student, places, dates)];
            violations.AddRange(own.Select(violation => violation with { Students = [student.Id] }));
        }

        return violations;
    }

    private static IEnumerable<RuleViolation> CheckWholeClass(
        Course course, ILookup<string, Place> placesByStudent, bool hasSeveralPlaces)
    {
        var withNone =
            course.Students.Count(student => !placesByStudent.Contains(student.Id) && NeedsPlace(course.Policy, student));
        if (withNone > 0 && !course.HasWaitingList())
        {
            yield return new(ViolationKind.NoPlace) { Actual = withNone };
        }

        var withSeveral = hasSeveralPlaces ? 0 : placesByStudent.Count(places => places.Count() > 1);
        if (withSeveral > 0)
        {
            yield return new(ViolationKind.SeveralPlaces) { Actual = withSeveral };
        }

        var unknownRoles = placesByStudent.SelectMany(places => places)
            .Select(place => place.Role)
            .Where(role => role is not null && course.Policy.Roles.IndexOf(role) <= 0);
        foreach (var (role, places) in unknownRoles.CountBy(role => role!))
        {
            yield return new(ViolationKind.UnknownRole) { Role = role, Actual = places };
        }
    }

    private static bool NeedsPlace(CoursePolicy policy, Student student) =>
        policy.PlacesLeft(student).Least > 0 || policy.RoleIndices().Any(role => policy.PlacesLeft(student, role).Least > 0);

    /// <summary>Those with no place at all are counted with the whole class.</summary>
    private static List<RuleViolation> CheckCounts(CoursePolicy policy, Student student, Place[] places)
    {
        List<RuleViolation> violations = [];
        if (places.Length == 0 || !(policy.HasSeveralPlaces() || student.PastPlaces.Count > 0))
        {
            return violations;
        }

        foreach (var (index, role) in policy.Roles.Index())
        {
            var held = places.Count(place => place.Role == policy.Roles.KeyAt(index));
            violations.AddRange(CheckCount(policy.PlacesLeft(student, index), held, role.Name));
        }

        if (violations.Count == 0)
        {
            violations.AddRange(CheckCount(policy.PlacesLeft(student), places.Length, role: null));
        }

        var topics = places.Select(place => place.Topic).Concat(student.PastPlaces.Select(place => place.Topic).Distinct());
        var repeated = topics.CountBy(code => code).Where(topic => topic.Value > 1);
        var twice = repeated.Select(topic => new RuleViolation(ViolationKind.SameTopicTwice) { Subject = topic.Key });
        return [.. violations, .. twice];
    }

    private static IEnumerable<RuleViolation> CheckCount(PlaceCount allowed, int held, string? role)
    {
        if (held < allowed.Least)
        {
            yield return new(ViolationKind.TooFewPlaces) { Role = role, Limit = allowed.Least, Actual = held };
        }
        else if (held > allowed.Most)
        {
            yield return new(ViolationKind.TooManyPlaces) { Role = role, Limit = allowed.Most, Actual = held };
        }
    }

    private static IEnumerable<RuleViolation> CheckDays(
        CoursePolicy policy, Student student, Place[] places, Dictionary<string, DateOnly?> dates)
    {
        List<DateOnly> earlier = [.. student.PastPlaces.Select(place => place.Date)];
        foreach (var code in places.Select(place => place.Topic).Distinct().Where(dates.ContainsKey).OrderBy(code => dates[code]))
        {
            var date = dates[code]!.Value;
            if (student.Away.Contains(date))
            {
                yield return new(ViolationKind.Away) { Subject = code };
            }

            if (earlier.Exists(other => Math.Abs(date.DayNumber - other.DayNumber) < policy.GapDays))
            {
                yield return new(ViolationKind.Gap) { Subject = code, Limit = policy.GapDays };
            }

            earlier.Add(date);
        }
    }
}
