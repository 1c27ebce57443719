using TopicBot.Assigning.Courses;

namespace TopicBot.Benchmarks.Solving;

/// <summary>Draws courses that need the integer search: 2.4 topics to a student, of which most want the same few.</summary>
internal static class GroupClass
{
    /// <summary>Topics for two or three, and a third of the class in pairs that stay together.</summary>
    public static Course Pairs(Random random, int students)
    {
        var course = Draw(random, students, topic => topic with { Seats = 3, MinSeats = 2 });
        var pairs = course.Students.Select(student => student.Id).Chunk(2).Take(students / 6);
        return course with { Rules = [.. pairs.Select(pair => new PersonalRule(PersonalRuleKind.Together, pair))] };
    }

    /// <summary>Mixed sizes, a few required themes, and supervisors who take seven students each.</summary>
    public static Course Supervised(Random random, int students)
    {
        Supervisor[] supervisors = [.. Enumerable.Range(1, students / 5).Select(number => new Supervisor($"P{number}", Max: 7))];
        var course = Draw(random, students, topic => topic with
        {
            Seats = random.Next(3, 6),
            MinSeats = random.Next(1, 4),
            Supervisor = supervisors[random.Next(supervisors.Length)].Name,
        });
        var themes = course.Menu.Themes.Select((theme, index) => theme with { Required = index < students / 200 });
        return course with { Menu = new(course.Menu.Topics, [.. themes], supervisors) };
    }

    /// <summary>Groups of exactly four, and one student more.</summary>
    public static Course OddOneOut(Random random, int students) =>
        Draw(random, students + 1, topic => topic with { Seats = 4, MinSeats = 4 });

    private static Course Draw(Random random, int students, Func<Topic, Topic> withLimits)
    {
        List<Topic> topics = [];
        List<Theme> themes = [];
        while (topics.Count < students * 2.4)
        {
            themes.Add(new($"Theme {themes.Count + 1}"));
            var codes = Enumerable.Range(topics.Count + 1, random.Next(2, 7)).Select(number => $"T{number}");
            topics.AddRange(codes.Select(code => withLimits(new(code, code) { Theme = themes[^1].Name })));
        }

        string[] mostWantedFirst = [.. topics.Select(topic => topic.Code)];
        random.Shuffle(mostWantedFirst);
        var roster = Enumerable.Range(1, students)
            .Select(number => new Student($"S{number}", $"S{number}", PopularRankings.Draw(random, mostWantedFirst)));
        return new(new(topics, themes, []), [.. roster]);
    }
}
