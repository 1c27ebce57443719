using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;

namespace TopicBot.Rounds.Queries;

/// <summary>A round as the solver sees it.</summary>
public static class CourseQueries
{
    public static Course ToCourse(this Round round) => Build(round, round.StudentsToPlace(), round.RankingOf);

    /// <summary>The course of just the students who have one of these places, and of those whom the solve left waiting.</summary>
    public static Course ToCourse(this Round round, Allocation allocation) =>
        Build(round, Holders(round, allocation), round.RankingOf);

    /// <summary>Enough to check rules by, and far quicker to make: no rule depends on a ranking.</summary>
    internal static Course ToUnrankedCourse(this Round round) => Build(round, round.StudentsToPlace(), _ => Ranking.Empty);

    internal static Course ToUnrankedCourse(this Round round, Allocation allocation) =>
        Build(round, Holders(round, allocation), _ => Ranking.Empty);

    private static IEnumerable<Participant> Holders(Round round, Allocation allocation) => round.HasWaitingList()
        ? round.People.Where(person => allocation.HasStudent(person.Id.Value) || round.WasLeftWaiting(person))
        : allocation.Students.Select(id => round.People[new(id)]);

    private static Course Build(Round round, IEnumerable<Participant> people, Func<Participant, Ranking> rankingOf)
    {
        var quota = new PickQuota(round);
        var asked = quota.Asked;
        var hasSeveralPlaces = round.Settings.Policy.HasSeveralPlaces();
        Student[] students =
        [
            .. people.Select(person => new Student(person.Id.Value, person.Name, rankingOf(person))
            {
                Vetoes = [.. person.Vetoes.Where(round.Menu.Has)],
                Away = person.Away,
                HasLeft = person.HasLeft && hasSeveralPlaces,
                Team = person.Team,
                Tags = round.TagsOf(person),
                Priority = round.PriorityOf(person),
                MinPicks = quota.AskedOf(person) is var own && own < asked ? own : null,
            }),
        ];
        return new(round.Menu, students)
        {
            Policy = round.Settings.Policy with { MinPicks = asked },
            Rules = [.. round.Rules.Where(round.HasRoleOf).InForce(round.Menu, [.. students.Select(student => student.Id)])],
            Seed = round.Seed,
        };
    }

    /// <summary>A rule rests while its topic is withdrawn or its students are gone.</summary>
    internal static IEnumerable<PersonalRule> InForce(
        this IEnumerable<PersonalRule> rules, Menu menu, HashSet<string> students) => rules
        .Where(rule => rule.Topic is null || menu.Has(rule.Topic))
        .Select(rule => rule with { Students = [.. rule.Students.Where(students.Contains)] })
        .Where(HasEnoughStudents);

    /// <summary>A rule rests too while the course lacks its role.</summary>
    internal static bool HasRoleOf(this Round round, PersonalRule rule) => round.Settings.Policy.Roles.IndexOf(rule.Role) >= 0;

    internal static bool HasEnoughStudents(this PersonalRule rule) => rule.Students.Count >= (rule.Topic is null ? 2 : 1);
}
