using TopicBot.Assigning.Courses;
using TopicBot.Parsing.Outcomes;

namespace TopicBot.Simulation;

/// <summary>Draws a class as Hübscher (2009) did: n/2 to 2n/3 themes of 2 to 6 topics, a third of the themes required.</summary>
internal static class PaperClass
{
    /// <param name="picks">How many topics each student ranks, at random; all of them if null.</param>
    public static Course Draw(Random random, int students, int? picks = null)
    {
        var themeCount = random.Next(students / 2, (2 * students / 3) + 1);
        var required = (int)Math.Round(themeCount / 3.0);
        Theme[] themes = [.. Enumerable.Range(1, themeCount).Select(number => new Theme($"Theme {number}", number <= required))];
        Topic[] topics = [.. themes
            .SelectMany(theme => Enumerable.Repeat(theme.Name, random.Next(2, 7)))
            .Select((theme, index) => new Topic($"T{index + 1}", $"T{index + 1}") { Theme = theme })];

        string[] codes = [.. topics.Select(topic => topic.Code)];
        var people = Enumerable.Range(1, students)
            .Select(number =>
                new Student($"S{number}", $"S{number}", Ranking.InOrder(Pick(random, codes, picks ?? codes.Length))));
        return new(new(topics, themes, []), [.. people]) { Policy = new() { MaxPerTheme = 2 }, Seed = $"{random.Next()}" };
    }

    /// <summary>Shuffles only as far as it picks, since a large class ranks a few of very many topics.</summary>
    private static string[] Pick(Random random, string[] codes, int count)
    {
        for (var place = 0; place < count; place++)
        {
            var other = random.Next(place, codes.Length);
            (codes[place], codes[other]) = (codes[other], codes[place]);
        }

        return codes[..count];
    }
}
