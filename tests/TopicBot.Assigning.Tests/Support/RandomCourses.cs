using System.Text.Json;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using Xunit.Sdk;
using static TopicBot.Assigning.Tests.Support.TestCourses;

namespace TopicBot.Assigning.Tests.Support;

/// <summary>Seeded courses that mix every rule, and are small enough to try every assignment.</summary>
internal static class RandomCourses
{
    /// <summary>Multiplies the number of courses, for a longer hunt than a test run has time for.</summary>
    private static readonly int Effort = int.TryParse(Environment.GetEnvironmentVariable("TOPICBOT_TEST_EFFORT"), out var n)
        ? n
        : 1;

    /// <summary>Checks a property on so many courses. A failure shows the course.</summary>
    public static void ForAll(int count, Action<Course, Random> check) => Check(count, Draw, check);

    /// <summary>The same, with a group size, several groups a topic and teams as well.</summary>
    public static void ForAllWithGroups(int count, Action<Course, Random> check) => Check(count, DrawWithGroups, check);

    /// <summary>The same, with several topics each, roles, dates, days away and a gap, beside all the other rules.</summary>
    public static void ForAllWithPlaces(int count, Action<Course, Random> check) => Check(count, DrawWithPlaces, check);

    /// <summary>Any of those kinds of course, with eligibility, quotas, priority and a waiting list as well.</summary>
    public static void ForAllWithTags(int count, Action<Course, Random> check) => Check(count, DrawWithTags, check);

    /// <summary>An earlier result with any number of places each, in any role and group.</summary>
    public static Allocation EarlierPlaces(Course course, Random random)
    {
        string[] roles = [null, null, .. course.Policy.Roles.Skip(1).Select(role => role.Name), "Dropped"];
        var pairs = course.Students.SelectMany(_ => course.Menu.Topics, (student, topic) => (student.Id, topic.Code));
        return new(pairs.Where(_ => random.OneIn(2)).Select(pair =>
            Place.In(new(pair.Code, pair.Code == "T1" ? random.Next(1, 3) : 1), pair.Id, random.Pick(roles))));
    }

    private static void Check(int count, Func<Random, Course> draw, Action<Course, Random> check)
    {
        for (var seed = 0; seed < count * Effort; seed++)
        {
            var random = new Random(seed);
            var course = draw(random);
            try
            {
                check(course, random);
            }
            catch (Exception failure)
            {
                throw new XunitException($"Course {seed}: {JsonSerializer.Serialize(course)}", failure);
            }
        }
    }

    /// <summary>As <see cref="ForAll"/>, passing over the courses that have no assignment.</summary>
    public static void ForPossible(int count, Action<Course, Random> check) => ForAll(count, (course, random) =>
    {
        if (BruteForce.IsPossible(course))
        {
            check(course, random);
        }
    });

    /// <summary>An earlier result that may break rules, miss late joiners, and name students and topics that are gone.</summary>
    public static Dictionary<string, string> EarlierResult(Course course, Random random) => course.Students
        .Select(student => student.Id).Append("Left").Where(_ => !random.OneIn(5))
        .ToDictionary(id => id, _ => random.OneIn(8) ? "Withdrawn" : random.Pick(course.Menu.Topics).Code);

    /// <summary>The same, where a topic may have had more groups than it takes now.</summary>
    public static Dictionary<string, string> EarlierGroups(Course course, Random random) => EarlierResult(course, random)
        .ToDictionary(each => each.Key, each => each.Value == "T1" ? PickOf("T1", random.Next(1, 4)) : each.Value);

    public static T[] Shuffled<T>(this Random random, IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];

    private static Course Draw(Random random)
    {
        var (hasTeams, hasWeights) = (random.OneIn(2), random.OneIn(3));
        Topic[] topics = [.. Topics(random.Next(2, 6)).Select(topic => topic with
        {
            Seats = random.OneIn(12) ? 0 : hasTeams ? random.Next(1, 5) : random.Pick([1, 1, 1, 2]),
            MinSeats = hasTeams ? random.Pick([1, 1, 2, 2, 3]) : 1,
            Required = random.OneIn(8),
            Weight = hasWeights ? random.Pick([0.5m, 1, 1, 1.5m, 2, 3]) : 1,
            Theme = random.Pick(["Red", "Red", "Blue", "Blue", null]),
            Supervisor = random.Pick(["Kay", "Kay", "Lee", null]),
        })];
        string[] codes = [.. topics.Select(topic => topic.Code)];
        Student[] students = [.. Students(random.Next(1, 6)).Select(student => student with
        {
            Ranking = DrawRanking(random, codes),
            Vetoes = random.OneIn(6) ? [random.Pick(codes), random.Pick(codes)] : [],
            MinPicks = random.OneIn(6) ? random.Next(1, 5) : null,
        })];
        Theme DrawTheme(string name) => new(name, random.OneIn(4), random.OneIn(4) ? random.Pick([0, 1, 1, 2]) : null);
        Supervisor DrawSupervisor(string name) => new(name, random.OneIn(3) ? random.Pick([0, 1, 2, 2, 3]) : null);

        return new(new(topics, [DrawTheme("Red"), DrawTheme("Blue")], [DrawSupervisor("Kay"), DrawSupervisor("Lee")]), students)
        {
            Policy = DrawPolicy(random),
            Rules = [.. Enumerable.Range(0, random.Pick([0, 0, 0, 1, 1, 2, 3])).Select(_ => DrawRule(random, students, codes))],
            Seed = $"{random.Next()}",
        };
    }

    /// <summary>With few topics, since each group multiplies the assignments to try.</summary>
    private static Course DrawWithGroups(Random random)
    {
        var course = Draw(random);
        var topicCount = random.Next(1, 4);
        var least = random.Pick([1, 1, 2, 2, 3]);
        var policy = course.Policy with
        {
            GroupSize = new(least, least + random.Pick([0, 1, 1, 2])),
            MaxGroups = topicCount == 3 ? 1 : random.Next(1, 5 - topicCount),
        };
        var topics = course.Menu.Topics.Take(topicCount).Select(topic => topic with
        {
            SizeSource = random.OneIn(4) ? SizeSource.Plain : SizeSource.Course,
            StatesMaxGroups = topic.Code == "T1",
            MaxGroups = topicCount == 3 ? 2 : random.Next(1, 4),
            Required = topic.Required && random.OneIn(2),
        });
        var menu = (course.Menu with { Topics = [.. topics] }).SizedBy(policy);
        string[] codes = [.. menu.Topics.Select(topic => topic.Code)];
        string[] teams = random.OneIn(3) ? [null] : ["Owls", "Owls", "Cats", null, null];
        Student[] students = [.. Students(random.Next(3, 6)).Select(student => student with
        {
            Ranking = DrawRanking(random, codes),
            Vetoes = random.OneIn(15) ? [random.Pick(codes)] : [],
            Team = random.Pick(teams),
        })];
        PersonalRule[] rules = random.OneIn(3) ? [DrawRule(random, students, codes)] : [];
        return new(menu, students) { Policy = policy, Rules = rules, Seed = course.Seed };
    }

    private static Course DrawWithPlaces(Random random)
    {
        var course = Draw(random);
        var roles = DrawRoles(random);
        var hasDates = !random.OneIn(4);
        DateOnly AnyDay() => new DateOnly(2027, 1, 11).AddDays(random.Next(6));

        var topics = Topics(random.Next(3, roles.Count > 2 ? 5 : 6)).Select(topic => topic with
        {
            Seats = random.OneIn(20) ? 0 : random.Pick([1, 2, 2, 3]),
            Required = random.OneIn(8),
            Weight = random.OneIn(6) ? random.Pick([0.5m, 2, 3]) : 1,
            Theme = random.Pick(["Red", "Blue", null]),
            Supervisor = random.Pick(["Kay", null, null]),
            Date = hasDates && !random.OneIn(8) ? AnyDay() : null,
            MaxGroups = roles.Count == 0 && topic.Code == "T1" ? 2 : 1,
            StatesMaxGroups = true,
        });
        var menu = course.Menu with { Topics = [.. topics.Select(each => random.OneIn(8) ? each.WithSize(2, 3) : each)] };
        string[] codes = [.. menu.Topics.Select(topic => topic.Code)];

        string[] teams = random.OneIn(3) ? ["Owls", "Owls", null] : [null];
        Student[] students = [.. Students(random.Pick([2, 3, 3])).Select(student => student with
        {
            Ranking = DrawRanking(random, codes),
            Vetoes = random.OneIn(12) ? [random.Pick(codes)] : [],
            Away = random.OneIn(5) ? [AnyDay()] : [],
            PastPlaces = random.OneIn(12)
                ? [new("Given", roles.KeyAt(random.Next(Math.Max(1, roles.Count))), AnyDay().AddDays(-3))]
                : [],
            HasLeft = random.OneIn(30),
            Team = random.Pick(teams),
        })];
        var policy = course.Policy with
        {
            Roles = roles,
            TopicsEach = roles.Count > 0 && !random.OneIn(5) ? null : random.Pick<PlaceCount>([new(2, 2), new(1, 2), new(1, 3)]),
            GapDays = random.Pick([0, 1, 1, 1, 2, 3]),
        };
        var rule = DrawRule(random, students, codes);
        rule = rule with { Role = rule.Topic is null || roles.Count == 0 || random.OneIn(2) ? null : random.Pick(roles).Name };
        var isRuled = random.OneIn(3) && !students.Any(student => student.HasLeft || student.PastPlaces.Count > 0);
        return new(menu, students) { Policy = policy, Rules = isRuled ? [rule] : [], Seed = course.Seed };
    }

    private static Course DrawWithTags(Random random)
    {
        var course = random.Pick<Func<Random, Course>>([Draw, DrawWithGroups, DrawWithPlaces, DrawWithDates])(random);
        string[] tags = ["red", "blue", "green"];
        TagSet SomeTags() => new(tags.Where(_ => random.OneIn(2)).Select(tag => random.OneIn(5) ? tag.ToUpperInvariant() : tag));
        Quota DrawQuota() => random.OneIn(2)
            ? new(QuotaKind.AtLeast, random.Pick(tags), random.Pick([1, 1, 1, 2]))
            : new(QuotaKind.AtMost, random.Pick(tags), random.Pick([0, 1, 1, 1, 2]));

        var fullOrder = random.Shuffled(Enumerable.Range(-1, course.Students.Count));
        var priorityOf = random.Pick<Func<int, int>>([_ => 0, _ => random.Pick([0, 0, 1, 5]), index => fullOrder[index]]);
        var hasEligibility = random.OneIn(2);
        var quotas = Enumerable.Range(0, random.Pick([0, 0, 1, 1, 2])).Select(_ => DrawQuota());
        var topics = course.Menu.Topics
            .Select(each => hasEligibility && random.OneIn(2) ? each with { OnlyFor = SomeTags() } : each);
        var students = course.Students.Select((each, index) => each with { Tags = SomeTags(), Priority = priorityOf(index) });
        return course with
        {
            Menu = course.Menu with { Topics = [.. topics] },
            Students = [.. students],
            Policy = course.Policy with
            {
                Quotas = new(quotas.DistinctBy(quota => (quota.Kind, quota.Tag))),
                Overflow = course.HasSeveralPlaces() || random.OneIn(2) ? Overflow.Refuse : Overflow.Wait,
            },
        };
    }

    /// <summary>One topic each, on days that some are away.</summary>
    private static Course DrawWithDates(Random random)
    {
        var course = DrawWithPlaces(random);
        return course with
        {
            Policy = course.Policy with { TopicsEach = null, Roles = RoleList.None },
            Students = [.. course.Students.Select(student => student with { PastPlaces = [], HasLeft = false })],
            Rules = [.. course.Rules.Select(rule => rule with { Role = null })],
        };
    }

    private static RoleList DrawRoles(Random random)
    {
        PlaceCount[] counts = [new(1, 1), new(1, 1), new(0, 1), new(1, 2)];
        Role Other(string name) =>
            new(name, random.Pick(counts)) { Seats = random.Next(1, 4), MinSeats = random.Pick([0, 0, 1]) };

        Role[] all = [new("presenter", random.Pick(counts)), Other("discussant"), Other("scribe") with { Each = new(0, 1) }];
        return new(all.Take(random.Pick([0, 0, 0, 1, 2, 2, 2, 3])));
    }

    private static CoursePolicy DrawPolicy(Random random) => new()
    {
        MaxPerTheme = random.Pick<int?>([null, null, 1, 2]),
        Objective = random.Pick(Enum.GetValues<Objective>()),
        Unranked = random.OneIn(5) ? UnrankedPolicy.Next : random.Pick([UnrankedPolicy.Avoid, UnrankedPolicy.Top]),
        MinPicks = random.Pick([1, 1, 2, 3]),
    };

    /// <summary>Half the students agree on the order, so that they compete.</summary>
    private static Ranking DrawRanking(Random random, string[] codes)
    {
        var order = random.OneIn(2) ? codes : random.Shuffled(codes.Concat(random.OneIn(8) ? ["Withdrawn"] : []));
        var tier = 0;
        return new(order.Take(random.Next(order.Length + 2)).GroupBy(_ => random.OneIn(5) ? tier : ++tier));
    }

    private static PersonalRule DrawRule(Random random, Student[] students, string[] codes)
    {
        var ids = random.Shuffled(students.Select(student => student.Id).Concat(random.OneIn(8) ? ["Left"] : []));
        var topic = random.OneIn(20) ? "Withdrawn" : random.Pick(codes);
        string[] some = [.. ids.Take(random.Pick([2, 2, 3]))];
        return random.Pick([Pin(ids[0], topic), Forbid(ids[0], topic), Together(some), Apart(some)]);
    }

    private static bool OneIn(this Random random, int chances) => random.Next(chances) == 0;

    private static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];
}
