namespace TopicBot.Assigning.Courses;

/// <summary>The one reading of a course that the solver, the checker and the explanations share.</summary>
internal static class CourseExtensions
{
    /// <summary>
    /// Drops ranked codes that are not on the menu, so that they neither hold a rank nor earn a shield. Whoever then has none
    /// takes a teammate's.
    /// </summary>
    public static Course WithRankingsOnMenu(this Course course)
    {
        var menu = course.Menu.Topics.Select(topic => topic.Code).ToHashSet();
        var onMenu = course with { Students = [.. course.Students.Select(student => OnMenu(student, menu))] };
        return onMenu.WithTeamRankings();
    }

    /// <summary>How many topics the student must rank to be shielded.</summary>
    public static int PicksAskedOf(this CoursePolicy policy, Student student) => Math.Max(1, student.MinPicks ?? policy.MinPicks);

    /// <summary>The worst rank within the student's shield, or null for a student who has none.</summary>
    public static int? ShieldedRank(this CoursePolicy policy, Student student)
    {
        var picks = policy.PicksAskedOf(student);
        if (policy.Unranked == UnrankedPolicy.Next || student.Ranking.Count < picks)
        {
            return null;
        }

        return policy.Unranked == UnrankedPolicy.Top ? student.Ranking.RankAt(picks - 1) : student.Ranking.Tiers.Count;
    }

    /// <summary>What a topic counts as when it is left off the list. Nothing counts for a student who ranked nothing.</summary>
    public static int OffListRank(this Ranking ranking) => ranking.Count == 0 ? 0 : ranking.Tiers.Count + 1;

    /// <summary>Each theme with its topics, and with the course's maximum where it has none of its own.</summary>
    public static IEnumerable<(Theme Theme, IReadOnlyList<Topic> Topics)> ThemesInForce(this Course course)
    {
        var topics = course.Menu.Topics.ToLookup(topic => topic.Theme);
        foreach (var theme in course.Menu.Themes.Where(theme => topics.Contains(theme.Name)))
        {
            yield return (theme with { Max = theme.Max ?? course.Policy.MaxPerTheme }, [.. topics[theme.Name]]);
        }
    }

    /// <summary>Each supervisor who has a maximum, with their topics.</summary>
    public static IEnumerable<(string Name, int Max, IReadOnlyList<Topic> Topics)> SupervisorsInForce(this Course course)
    {
        var topics = course.Menu.Topics.ToLookup(topic => topic.Supervisor);
        foreach (var supervisor in course.Menu.Supervisors)
        {
            if (supervisor.Max is { } max && topics.Contains(supervisor.Name))
            {
                yield return (supervisor.Name, max, [.. topics[supervisor.Name]]);
            }
        }
    }

    private static Student OnMenu(Student student, HashSet<string> menu)
    {
        if (student.Ranking.Codes.All(menu.Contains))
        {
            return student;
        }

        return student with { Ranking = new(student.Ranking.Tiers.Select(codes => codes.Where(menu.Contains))) };
    }
}
