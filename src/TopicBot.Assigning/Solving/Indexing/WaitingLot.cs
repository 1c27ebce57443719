using TopicBot.Assigning.Courses;

namespace TopicBot.Assigning.Solving.Indexing;

/// <summary>Decides who waits within a priority class. It sees whether a student ranked, and never what.</summary>
internal sealed class WaitingLot(Course course)
{
    private readonly TieBreakLot lot = new(course.Seed);

    /// <summary>Whoever ranked nothing waits first, unless the list is drawn already.</summary>
    public static bool HasClaim(Student student) => student.Ranking.Count > 0 || student.WaitingPosition is not null;

    /// <summary>The higher it is, the sooner they are admitted. A team draws once, so as to wait as often as anyone.</summary>
    public int DrawOf(IEnumerable<Student> team)
    {
        if (team.Min(member => member.WaitingPosition) is { } position)
        {
            return Math.Max(1, course.Students.Count + 1 - position);
        }

        var ticket = lot.Ticket("waiting", team.Select(member => member.Id).Min(StringComparer.Ordinal)!);
        return course.Students.Count + 1 + TieBreakLot.Draw(ticket, 0);
    }

    /// <summary>The ids of some students in the order of admission. A team stands with its foremost member.</summary>
    public IEnumerable<string> InOrder(IEnumerable<Student[]> teams) => teams
        .OrderByDescending(team => (team.Max(member => member.Priority), team.Any(HasClaim), DrawOf(team)))
        .ThenBy(team => team.Select(member => member.Id).Min(StringComparer.Ordinal), StringComparer.Ordinal)
        .SelectMany(team => team.Select(member => member.Id).Order(StringComparer.Ordinal));
}
