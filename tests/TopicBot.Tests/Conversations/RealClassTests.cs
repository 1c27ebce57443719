using System.Globalization;
using System.Text.RegularExpressions;
using TopicBot.Slack.StandIn;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class RealClassTests
{
    [Theory, OnEveryPlatform]
    public async Task Glasgow2013_ThroughSelectMenusWithInterruptions_GivesTotalRank111(Platform platform)
    {
        var (topics, rankings) = Case("glasgow-2013");
        await using var room = await Classroom.StartAsync(platform);
        var menu = await room.Open(topics);

        foreach (var (index, (name, choices)) in rankings.Index())
        {
            var student = await room.Join(name);
            await student.Press("Rank topics", menu);
            if (index == 25)
            {
                await room.Restart();
            }
            else if (index is 10 or 40)
            {
                (room.Chat as SlackChat)?.CutLink();
            }

            foreach (var code in choices)
            {
                await student.PickAnywhere(code).Says("Saved.");
            }
        }

        var placed = Placements([await room.Announce()]);
        Assert.Equal(51, placed.Count);
        Assert.Equal(111, rankings.Sum(row => Array.IndexOf(row.Choices, placed[row.Name]) + 1));
        Assert.Equal(2, (await room.Posts()).Count);
    }

    [Fact]
    public async Task Wpi2017_EnteredAsRatings_Costs971()
    {
        var (topics, rankings) = Case("wpi-2017");
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var menu = await room.Open(topics, ("ask", "rate"), ("min-picks", "1"), ("unranked", "avoid"));

        foreach (var (name, tiers) in rankings)
        {
            var student = await room.Join(name);
            await student.Press("Rank topics", menu);
            await student.Pick(tiers[0].Split('='));
            await student.Press("Next: fine");
            await student.Pick([.. tiers.Skip(1).SelectMany(tier => tier.Split('='))]);
        }

        await room.Teacher.Run("solve", ("announce", true));
        var placed = Placements(await room.Posts());
        var ranks = rankings.Select(row => Array.FindIndex(row.Choices, tier => tier.Split('=').Contains(placed[row.Name])) + 1)
            .ToList();
        Assert.DoesNotContain(0, ranks);
        Assert.Equal(971, ranks.Sum());
    }

    [Theory, OnEveryPlatform]
    public async Task Announcement_For300Students_IsSplitAndNotifiesEachOnce(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var topics = Enumerable.Range(1, 600).Select(number =>
            $"T{number},Topic {number} with a title as long as that of a paper");
        await room.Open(Scenes.File("topics.csv", topics.Prepend("code,title")));
        List<Actor> students = [];
        foreach (var number in Enumerable.Range(1, 300))
        {
            students.Add(await room.Join($"Student with quite a long name {number}"));
        }

        await room.Teacher.Run("import");
        await room.Teacher.Submit(("file", Scenes.File("rankings.csv", students
            .Select((student, index) => string.Create(CultureInfo.InvariantCulture, $"{student.Name},T{2 * index + 1}"))
            .Prepend("student,choice 1"))));
        await room.Teacher.Press("Import");
        var earlier = (await room.Posts()).Count;
        await room.Teacher.Run("solve", ("announce", true));

        var parts = (await room.Posts()).Skip(earlier).ToList();
        Assert.True(parts.Count > 1);
        Assert.Equal(students.Select(student => student.User.Id).Order(), parts.SelectMany(part => part.Pinged).Order());
        await students[299].Press("My result", parts[^1]).Says("Your topic is Topic 599");
    }

    private static (Upload Topics, List<(string Name, string[] Choices)> Rankings) Case(string name) => (
        Scenes.File("topics.csv", File.ReadLines(Needs.Shared($"cases/{name}/topics.csv"))),
        [
            .. File.ReadLines(Needs.Shared($"cases/{name}/rankings.csv")).Skip(1)
                .Select(line => line.Split(',', StringSplitOptions.RemoveEmptyEntries)).Select(cells => (cells[0], cells[1..])),
        ]);

    private static Dictionary<string, string> Placements(IEnumerable<View> posts) => posts
        .SelectMany(post => Regex.Matches(post.Text, @"(?m)^(?<topic>\w+): (?:@(?<student>\w+)(?:, )?)+$"))
        .SelectMany(line => line.Groups["student"].Captures.Select(student => (student.Value, line.Groups["topic"].Value)))
        .ToDictionary();
}
