using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Assigning.Courses;

namespace TopicBot.Benchmarks.Solving;

/// <summary>The paper's method: a binary programme with a variable for every student and topic, solved by GLPK.</summary>
internal static partial class Glpk
{
    /// <summary>The time is that of glpsol alone; writing the programme is not counted.</summary>
    public static async Task<(long TotalRank, TimeSpan Time)> SolveAsync(Course course, string folder)
    {
        var (programme, result) = (Path.Combine(folder, "class.lp"), Path.Combine(folder, "class.sol"));
        await File.WriteAllLinesAsync(programme, Programme(course));
        var run = await ChildProcess.RunAsync("glpsol", "--lp", programme, "--write", result);
        return Optimum().Match(await File.ReadAllTextAsync(result)) is { Success: true } optimum
            ? (long.Parse(optimum.Groups[1].Value, CultureInfo.InvariantCulture), run.Time)
            : throw new InvalidOperationException($"glpsol found no optimum: {run.Output}");
    }

    private static IEnumerable<string> Programme(Course course)
    {
        var (students, topics) = (course.Students, course.Menu.Topics);
        static IEnumerable<string> Sum(IEnumerable<Student> some, IEnumerable<Topic> among) =>
            some.SelectMany(student => among.Select(topic => $"+ x{student.Id}{topic.Code}"));

        var costs = students.SelectMany(student =>
            student.Ranking.Codes.Select((code, index) => $"+ {index + 1} x{student.Id}{code}"));
        var themes = course.Menu.Themes.SelectMany(theme =>
        {
            var taken = Sum(students, [.. topics.Where(topic => topic.Theme == theme.Name)]);
            return taken.Append($"<= {course.Policy.MaxPerTheme}").Concat(theme.Required ? taken.Append(">= 1") : []);
        });
        return
        [
            "Minimize", .. costs,
            "Subject To",
            .. students.SelectMany(student => Sum([student], topics).Append("= 1")),
            .. topics.SelectMany(topic => Sum(students, [topic]).Append("<= 1")),
            .. themes,
            "Binary", .. Sum(students, topics).Select(term => term[2..]),
            "End",
        ];
    }

    [GeneratedRegex(@"^s mip \d+ \d+ o (\d+)", RegexOptions.Multiline)]
    private static partial Regex Optimum();
}
