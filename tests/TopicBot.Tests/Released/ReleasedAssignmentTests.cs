using System.Text.Json.Nodes;
using TopicBot.Tests.CommandLine;

namespace TopicBot.Tests.Released;

/// <summary>
/// An announced seed must give the same assignment for ever. <c>assignments-1.0.0.txt</c> has a paragraph for each course, with
/// the status and each student's topic and rank as release 1.0.0 printed them. It never changes.
/// </summary>
public sealed class ReleasedAssignmentTests
{
    private const int Courses = 64;

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Courses)];

    [Theory, MemberData(nameof(Numbers))]
    public async Task Solve_WithAGivenSeed_GivesTheAssignmentThatTheReleaseGave(int number)
    {
        var released = await File.ReadAllTextAsync(ReleasedFiles.PathOf("assignments-1.0.0.txt"));
        var course = new MadeUpCourse(number);

        var lines = await SolveAsync(course);

        Assert.Equal(released.TrimEnd().Split("\n\n")[number].Split('\n'), lines.Prepend(Heading(number, course)));
    }

    private static string Heading(int number, MadeUpCourse course) =>
        $"course {number}: {string.Join(' ', course.Flags)} --seed \"{course.Seed}\"";

    private static async Task<List<string>> SolveAsync(MadeUpCourse course)
    {
        using var folder = new ScratchFolder();
        await File.WriteAllLinesAsync(folder["topics.csv"], course.Topics);
        await File.WriteAllLinesAsync(folder["rankings.csv"], course.Rankings);
        List<string> command = ["solve", folder["topics.csv"], folder["rankings.csv"], "--seed", course.Seed, .. course.Flags];

        // So long that no machine's speed decides the result.
        command.AddRange("--time-limit", "3600");
        if (course.Rules.Count > 0)
        {
            await File.WriteAllLinesAsync(folder["rules.csv"], course.Rules);
            command.AddRange("--rules", folder["rules.csv"]);
        }

        var first = await Run.Of([.. command, "--format", "json"]);
        if (!course.IsRepaired || first.ExitCode != 0)
        {
            return [Summarise(first)];
        }

        await Run.Of([.. command, "--output", folder["earlier.csv"]]);
        await File.WriteAllLinesAsync(folder["topics.csv"], course.LaterTopics());
        await File.WriteAllLinesAsync(folder["rankings.csv"], course.LaterRankings);
        var repair = await Run.Of([.. command, "--format", "json", "--keep", folder["earlier.csv"]]);
        return [Summarise(first), $"repair {Summarise(repair)}"];
    }

    private static string Summarise(Run run)
    {
        Assert.True(run.Output.Length > 0, run.Error);
        var result = JsonNode.Parse(run.Output);
        var places = result["assignments"].AsArray()
            .Select(place => $"{place["student"]}={place["topic"]}/{place["rank"]?.ToString() ?? "-"}");
        return string.Join(' ', places.Prepend($"{result["status"]}"));
    }
}
