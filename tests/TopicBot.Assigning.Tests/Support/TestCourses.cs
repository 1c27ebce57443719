using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Solving.Budgets;

namespace TopicBot.Assigning.Tests.Support;

/// <summary>Small courses, written out in a line or two.</summary>
internal static class TestCourses
{
    /// <summary>With no time limit, so that a slow machine gives the same answers as a fast one.</summary>
    public static SolveOptions Untimed { get; } = new()
    {
        TimeLimit = Timeout.InfiniteTimeSpan,
        ClashTimeLimit = Timeout.InfiniteTimeSpan,
    };

    public static SearchBudget EndlessBudget => Untimed.StartBudget(CancellationToken.None);

    public static Topic Topic(string code, int seats = 1, int minSeats = 1) =>
        new(code, code) { Seats = seats, MinSeats = minSeats };

    public static Topic[] Topics(int count, int seats = 1, int minSeats = 1) =>
        [.. Enumerable.Range(1, count).Select(number => Topic($"T{number}", seats, minSeats))];

    /// <param name="ranking">Such as "A=B C".</param>
    public static Student Student(string name, string ranking = "") =>
        new(name, name, new(ranking.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(tier => tier.Split('='))));

    public static Student[] Students(int count, string ranking = "") =>
        [.. Enumerable.Range(1, count).Select(number => Student($"S{number}", ranking))];

    public static Course Course(Topic[] topics, params Student[] students)
    {
        var themes = topics.Select(topic => topic.Theme).OfType<string>().Distinct().Select(name => new Theme(name));
        return new(new(topics, [.. themes], []), students);
    }

    /// <param name="codes">Such as "A B C", for topics of one seat each.</param>
    public static Course Course(string codes, params Student[] students) =>
        Course([.. codes.Split(' ').Select(code => Topic(code))], students);

    public static Course With(this Course course, params PersonalRule[] rules) => course with { Rules = rules };

    public static Course With(this Course course, params Theme[] themes) =>
        course with { Menu = course.Menu with { Themes = themes } };

    public static Course With(this Course course, params Supervisor[] supervisors) =>
        course with { Menu = course.Menu with { Supervisors = supervisors } };

    public static Course With(this Course course, Objective objective) =>
        course with { Policy = course.Policy with { Objective = objective } };

    public static Course With(this Course course, Quota quota) => course with { Policy = course.Policy.WithQuotas([quota]) };

    public static Course WithWaitingList(this Course course) =>
        course with { Policy = course.Policy with { Overflow = Overflow.Wait } };

    public static Student Tagged(this Student student, params string[] tags) => student with { Tags = new(tags) };

    public static PersonalRule Pin(string student, string topic) => new(PersonalRuleKind.Pin, [student], topic);

    public static PersonalRule Forbid(string student, string topic) => new(PersonalRuleKind.Forbid, [student], topic);

    public static PersonalRule Together(params string[] students) => new(PersonalRuleKind.Together, students);

    public static PersonalRule Apart(params string[] students) => new(PersonalRuleKind.Apart, students);

    public static Assignment Solved(this Course course, SolveOptions options = null) =>
        Assert.IsType<Assignment>(CourseSolver.Solve(course, options ?? Untimed));

    public static Dictionary<string, string> ByStudent(this Assignment assignment) => assignment.Allocation.ByStudent();

    public static Dictionary<string, string> ByStudent(this IEnumerable<Place> places) =>
        places.ToDictionary(place => place.Student, place => PickOf(place.Topic, place.Group));

    /// <summary>A group as the tests write it: "T1" for a topic's first, and "T1#2" for its second.</summary>
    public static string PickOf(string topic, int group) => group == 1 ? topic : $"{topic}#{group}";

    public static string TopicOf(string pick) => pick is [.. var topic, '#', _] ? topic : pick;

    public static Course InTeams(this Course course, params string[] teams) => course with
    {
        Students =
        [
            .. course.Students.Select(each => each with { Team = Array.Find(teams, team => team.Split(' ').Contains(each.Id)) }),
        ],
    };

    public static Allocation ToAllocation(this Dictionary<string, string> topicByStudent) =>
        new(topicByStudent.Select(pick => new Place(pick.Key, TopicOf(pick.Value))
        {
            Group = pick.Value is [.., '#', var number] ? number - '0' : 1,
        }));

    /// <summary>The topics in the order of the students, such as "B A C".</summary>
    public static string Codes(this Assignment assignment) =>
        string.Join(' ', assignment.Places.Select(placed => placed.Place.Topic));

    /// <summary>The head counts of the topics that run, smallest first.</summary>
    public static int[] Loads(this Assignment assignment) =>
        [.. assignment.Places.CountBy(placed => placed.Place.Topic).Select(load => load.Value).Order()];
}
