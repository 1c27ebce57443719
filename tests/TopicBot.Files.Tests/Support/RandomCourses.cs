using TopicBot.Assigning.Courses;

namespace TopicBot.Files.Tests.Support;

/// <summary>Small courses that use every field, with names that look like marks, headers, numbers and each other.</summary>
internal static class RandomCourses
{
    private static readonly string[] Codes =
    [
        "A1", "B2", "1", "2", "007", "1.5", "x", "no", "=A", "a b", "A=B", "C;D", "title", "Ü",
    ];

    private static readonly string[] Texts =
    [
        .. Samples.Awkward.Select(text => text.Trim()), "Caching", "Total",
        "title", "None", "Students:", "Theme: x", "*Star", "a, b",
        "Ends (required)", "Big (2 seats)", "[Z] b", "- dash", "See https://example.org", "Choice 1", "student", "Test Student",
    ];

    private static readonly string[] Tags =
        ["year 5", "NA", "-", "5", "007", "=1+1", "'tis", "TRUE", "MSc (CS)", "1/2", "李明"];

    public static IEnumerable<Course> Draw(int count) => Enumerable.Range(0, count).Select(seed => Draw(new Random(seed)));

    private static Course Draw(Random random)
    {
        var menu = Menu(random, isPlain: random.Next(2) == 0);
        string[] codes = [.. menu.Topics.Select(topic => topic.Code)];
        Student[] students = [.. Enumerable.Range(0, random.Next(2, 6)).Select(number =>
            new Student($"{number + 900_000_000_000_000_000}", One(random, Texts), Ranking(random, codes))
            {
                Vetoes = Some(random, codes, random.Next(4) / 3),
                MinPicks = One<int?>(random, [null, null, null, 1, 7]),
                Tags = SomeTags(random),
                Priority = One(random, [0, 0, -2, 3, 100_001]),
                WaitingPosition = One<int?>(random, [null, null, 1, 4]),
            })];
        PersonalRule[] rules =
        [
            new(PersonalRuleKind.Pin, [students[0].Id], One(random, codes)),
            new(PersonalRuleKind.Forbid, [students[1].Id], One(random, codes)),
            new(PersonalRuleKind.Together, [students[0].Id, students[1].Id]),
            new(PersonalRuleKind.Apart, [.. students.Select(student => student.Id)]),
        ];
        return new(menu, students)
        {
            Rules = Some(random, rules, random.Next(3)),
            Seed = One(random, Texts),
            Policy = new()
            {
                MaxPerTheme = One<int?>(random, [null, 2]),
                Objective = One(random, Enum.GetValues<Objective>()),
                Unranked = One(random, Enum.GetValues<UnrankedPolicy>()),
                MinPicks = random.Next(1, 6),
                Overflow = One(random, Enum.GetValues<Overflow>()),
                Quotas = new(SomeTags(random).Select(tag => new Quota(One(random, Enum.GetValues<QuotaKind>()), tag, 2))),
            },
        };
    }

    /// <param name="isPlain">It has only what an outline can say.</param>
    private static Menu Menu(Random random, bool isPlain)
    {
        string[] groups = [null, .. Some(random, Texts, 2)];
        Topic[] topics = [.. Some(random, Codes, random.Next(1, 6))
            .Select(code => new Topic(code, One(random, Texts))
            {
                Theme = One(random, groups),
                Required = random.Next(4) == 0,
                OnlyFor = SomeTags(random),
                Link = One(random, [null, "https://example.org/a?b=(1)"]),
            })
            .Select(topic => isPlain ? topic : topic with
            {
                Weight = One(random, [1, 0.125m, 1.125m, 1500]),
                Seats = random.Next(3, 5),
                MinSeats = random.Next(1, 3),
                Supervisor = One(random, groups),
                Description = One(random, [null, "Two\nlines, \"quoted\""]),
            })];
        int? Max() => isPlain ? null : One<int?>(random, [null, 0, 2]);
        return new(
            topics,
            [.. topics.Select(topic => topic.Theme).OfType<string>().Distinct()
                .Select(name => new Theme(name, random.Next(2) == 0, Max()))],
            [.. topics.Select(topic => topic.Supervisor).OfType<string>()
                .Distinct().Select(name => new Supervisor(name, Max()))]);
    }

    private static TagSet SomeTags(Random random) => new(Some(random, Tags, random.Next(3)));

    private static Ranking Ranking(Random random, string[] codes) =>
        new(Some(random, codes, random.Next(codes.Length + 1)).GroupBy(_ => random.Next(4)));

    private static T One<T>(Random random, T[] items) => items[random.Next(items.Length)];

    private static T[] Some<T>(Random random, T[] items, int count) => [.. items.OrderBy(_ => random.Next()).Take(count)];
}
