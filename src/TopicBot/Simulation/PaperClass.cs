using TopicBot.Assigning.Courses;

namespace TopicBot.Simulation;

/// <summary>Draws a class as Hübscher (2009) did: n/2 to 2n/3 themes of 2 to 6 topics, a third of the themes required.</summary>
internal static class PaperClass
{
    /// <param name="picks">How many topics each student ranks, at random; all of them if null.</param>
    public static Course Draw(Random random, int students, int? picks = null)
    {
        var themes = DrawThemes(random, students);
        var topics = DrawTopics(random, themes);
        string[] codes = [.. topics.Select(topic => topic.Code)];
        List<Student> roster = new(students);
        for (var number = 1; number <= students; number++)
        {
            var picked = Pick(random, codes, picks ?? codes.Length);
            roster.Add(new($"S{number}", $"S{number}", Ranking.InOrder(picked)));
        }

        return new(new Menu(topics, themes, []), roster) { Policy = new() { MaxPerTheme = 2 }, Seed = $"{random.Next()}" };
    }

    private static Theme[] DrawThemes(Random random, int students)
    {
        var count = random.Next(students / 2, (2 * students / 3) + 1);
        var required = (int)Math.Round(count / 3.0);
        return [.. Enumerable.Range(1, count).Select(number => new Theme($"Theme {number}", Required: number <= required))];
    }

    private static List<Topic> DrawTopics(Random random, Theme[] themes)
    {
        List<Topic> topics = [];
        foreach (var theme in themes)
        {
            var count = random.Next(2, 7);
            for (var drawn = 0; drawn < count; drawn++)
            {
                var code = $"T{topics.Count + 1}";
                topics.Add(new(code, code) { Theme = theme.Name });
            }
        }

        return topics;
    }

    /// <summary>Shuffles only as far as it picks, since a large class ranks a few of very many topics.</summary>
    private static string[] Pick(Random random, string[] codes, int count)
    {
        for (var position = 0; position < count; position++)
        {
            var other = random.Next(position, codes.Length);
            (codes[position], codes[other]) = (codes[other], codes[position]);
        }

        return codes[..count];
    }
}
