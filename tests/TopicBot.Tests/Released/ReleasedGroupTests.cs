using System.Security.Cryptography;
using System.Text;
using TopicBot.Tests.CommandLine;

namespace TopicBot.Tests.Released;

/// <summary>
/// Classes large enough for the integer search to have work to do. <c>groups-1.0.0.txt</c> has a line for each, with the start of
/// the SHA-256 of the topics that release 1.0.0 gave its students. Neither that file nor the courses may ever change.
/// </summary>
public sealed class ReleasedGroupTests
{
    private const int Courses = 40;

    private static readonly string[] Objectives = ["sum", "squared", "fairest", "firsts"];

    public static TheoryData<int> Numbers => [.. Enumerable.Range(0, Courses)];

    [Theory, MemberData(nameof(Numbers))]
    public async Task Solve_WithAGivenSeed_GivesTheAssignmentThatTheReleaseGave(int number)
    {
        var released = await File.ReadAllLinesAsync(ReleasedFiles.PathOf("groups-1.0.0.txt"));
        using var folder = new ScratchFolder();

        var run = await Run.Of([.. WriteCourse(number, folder), .. Run.NoTimeLimit]);

        var topics = string.Join(' ', run.Json["assignments"].AsArray().Select(place => (string)place["topic"]));
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(topics)))[..16];
        Assert.Equal(released[number], $"{number} {run.Json["status"]} {hash}");
    }

    private static string[] WriteCourse(int number, ScratchFolder folder)
    {
        var random = new FixedRandom(number);
        var students = 24 + random.Next(40);
        var topics = (students / 2) + random.Next(students);
        var longest = number % 7 == 0 ? 20 : 5;
        var topicRows = Enumerable.Range(0, topics).Select(topic =>
            $"T{topic},{3 + random.Next(2)},{1 + random.Next(3)},{(number % 3 == 0 ? 1 + random.Next(2) : 1)},"
            + $"Theme {topic / 4},{(topic < 4 ? "yes" : "")},P{topic % (topics / 3)},{(number % 2 == 0 ? 8 : 99)}");
        var rankingRows = Enumerable.Range(0, students).Select(student =>
        {
            var picks = Enumerable.Range(0, random.Next(longest + 1)).Select(_ => $"T{random.Next(1 + random.Next(topics))}");
            return string.Join(',', picks.Distinct().Prepend($"S{student}"));
        });
        var pairs = Enumerable.Range(0, random.Next(students / 4)).Select(pair => $"together,S{2 * pair}; S{(2 * pair) + 1}");
        var choices = string.Join(',', Enumerable.Range(1, longest).Select(rank => $"choice {rank}"));

        File.WriteAllLines(
            folder["topics.csv"], ["code,seats,min seats,weight,theme,theme required,supervisor,supervisor max", .. topicRows]);
        File.WriteAllLines(folder["rankings.csv"], [$"student,{choices}", .. rankingRows]);
        File.WriteAllLines(folder["rules.csv"], ["rule,student", "apart,S0; S2; S20", .. pairs]);
        return
        [
            "solve", folder["topics.csv"], folder["rankings.csv"], "--rules", folder["rules.csv"], "--seed", $"{number}",
            "--objective", Objectives[number % 4], "--unranked", number % 5 == 0 ? "next" : "avoid", "--format", "json",
        ];
    }
}
