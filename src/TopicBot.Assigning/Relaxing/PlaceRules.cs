using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Relaxing;

/// <summary>A course's rules about how many places each student has, in which roles and on which days.</summary>
internal static class PlaceRules
{
    public static IEnumerable<CourseRule> Of(Course course) =>
        [.. LeastPlaces(course.Policy), .. RoleSizes(course), .. Gap(course), .. DaysAway(course)];

    /// <summary>The limits that would have to rise for students to take on more.</summary>
    public static IEnumerable<CourseRule> MostPlaces(CoursePolicy policy)
    {
        var stepsLeft = PlaceCount.Largest - Math.Max(policy.PlacesEach().Most, policy.Roles.Total().Most);
        CourseRule Most(string role, PlaceCount each) =>
            new(new(RuleKind.MostPlaces, role)) { Limit = each.Most, StepsLeft = stepsLeft };

        if (stepsLeft <= 0)
        {
            return [];
        }

        return policy.Roles.Count == 0
            ? [Most("", policy.PlacesEach())]
            : policy.Roles.Select(role => Most(role.Name, role.Each));
    }

    /// <param name="newLimit">Given a rule's kind and subject, its eased number if it has one.</param>
    public static CoursePolicy Ease(CoursePolicy policy, Func<RuleKind, string, int?> newLimit)
    {
        PlaceCount Eased(string role, PlaceCount each) =>
            new(newLimit(RuleKind.LeastPlaces, role) ?? each.Least, newLimit(RuleKind.MostPlaces, role) ?? each.Most);

        var roles = new RoleList(policy.Roles.Select(role => role with
        {
            Each = Eased(role.Name, role.Each),
            Seats = newLimit(RuleKind.RoleSeats, role.Name) ?? role.Seats,
            MinSeats = newLimit(RuleKind.RoleMinSeats, role.Name) ?? role.MinSeats,
        }));
        var total = Eased("", policy.PlacesEach());
        total = total with { Most = total.Most + roles.Total().Most - policy.Roles.Total().Most };
        var statesTotal = policy.TopicsEach is not null || (roles.Count == 0 && total != PlaceCount.One);
        return policy with
        {
            TopicsEach = statesTotal ? total : null,
            Roles = roles,
            GapDays = newLimit(RuleKind.Gap, "") ?? policy.GapDays,
        };
    }

    private static IEnumerable<CourseRule> LeastPlaces(CoursePolicy policy)
    {
        if (policy.TopicsEach is { Least: > 1 and var least })
        {
            yield return new(new(RuleKind.LeastPlaces, "")) { Limit = least, StepsLeft = least - 1 };
        }

        foreach (var role in policy.Roles.Where(role => role.Each.Least > 0))
        {
            yield return new(new(RuleKind.LeastPlaces, role.Name)) { Limit = role.Each.Least, StepsLeft = role.Each.Least };
        }
    }

    private static IEnumerable<CourseRule> RoleSizes(Course course)
    {
        var policy = course.Policy;
        foreach (var (index, role) in policy.Roles.Index().Skip(1))
        {
            var seats = policy.MostSeatsOn(course.Menu, index);
            yield return new(new(RuleKind.RoleSeats, role.Name)) { Limit = seats };
            if (policy.MinSeats(index) > 0)
            {
                yield return new(new(RuleKind.RoleMinSeats, role.Name)) { Limit = policy.MinSeats(index) };
            }
        }
    }

    private static IEnumerable<CourseRule> Gap(Course course)
    {
        if (course.Policy.GapDays > 0 && course.HasSeveralPlaces() && course.Menu.HasDates())
        {
            yield return new(new(RuleKind.Gap, "")) { Limit = course.Policy.GapDays };
        }
    }

    private static IEnumerable<CourseRule> DaysAway(Course course)
    {
        var topicsByDate = course.Menu.Topics.ToLookup(topic => topic.Date);
        foreach (var student in course.Students)
        {
            foreach (var day in student.Away.Distinct().Where(day => topicsByDate.Contains(day)))
            {
                yield return new(RuleId.OfDayAway(student.Id, day)) { Students = [student], Topics = [.. topicsByDate[day]] };
            }
        }
    }
}
