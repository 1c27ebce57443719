namespace TopicBot.Assigning.Courses;

public static class CourseTeams
{
    /// <summary>Each team of two or more, with its members in the order of their ids.</summary>
    public static IEnumerable<Student[]> Teams(this Course course) => course.Students
        .Where(student => student.Team is not null)
        .OrderBy(student => student.Id, StringComparer.Ordinal)
        .GroupBy(student => student.Team, (_, members) => members.ToArray())
        .Where(members => members.Length > 1);

    /// <summary>A member who ranked nothing takes the ranking of the first teammate who did.</summary>
    public static Course WithTeamRankings(this Course course)
    {
        var rankers = course.Teams()
            .Select(members => Array.Find(members, member => member.Ranking.Count > 0))
            .OfType<Student>()
            .ToDictionary(ranker => ranker.Team!);
        if (rankers.Count == 0)
        {
            return course;
        }

        Student WithRanking(Student student)
        {
            if (student is not { Ranking.Count: 0, Team: { } team } || !rankers.TryGetValue(team, out var ranker))
            {
                return student;
            }

            return student with { Ranking = ranker.Ranking, MinPicks = ranker.MinPicks };
        }

        return course with { Students = [.. course.Students.Select(WithRanking)] };
    }
}
