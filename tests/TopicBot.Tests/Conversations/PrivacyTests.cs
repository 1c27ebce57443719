using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using NodaTime;
using TopicBot.Storage.Documents;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class PrivacyTests
{
    [Theory, OnEveryPlatform]
    public async Task Forget_AfterConfirmation_LeavesNoTraceOfTheStudent(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("swaps", "free"));
        var (ada, ben) = (await room.Student("Ada Lovelace", "M1"), await room.Student("Ben", "M2"));
        await room.Teacher.Run("rule", ("kind", "apart"), ("student", ada), ("other", ben));
        await room.Announce();
        await ada.Run("swap", ("to", "Feedback"));
        await ada.Run("swap", ("with", ben));
        await ada.Run("swap", ("to", "Nothing of the kind"));

        await ada.Run("forget");
        Assert.Contains("Lovelace", Stored(room), StringComparison.Ordinal);
        await ada.Press("Erase my data").Says("erased from 1 round");

        await room.Announcement().Says("@Ben").Omits("Ada");
        Assert.DoesNotContain("Lovelace", Stored(room), StringComparison.Ordinal);
        Assert.DoesNotContain(ada.User.Id, Stored(room), StringComparison.Ordinal);
    }

    [Theory, OnEveryPlatform]
    public async Task Delete_AfterConfirmation_ErasesTheRoundAndItsPosts(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");
        await room.Announce();

        await room.Teacher.Run("delete").Says("1 ranking");
        await room.Teacher.Press("Delete the round");

        Assert.Empty(await room.Posts());
        Assert.Empty(Stored(room));
        await ada.Pick("Feedback").Says("not here any more");
    }

    [Theory, OnEveryPlatform]
    public async Task FinishedRound_ExpiresOnlyTwoWeeksAfterAWarningWhichCanPutItOff(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        await room.Announce();

        await room.Wait(Duration.FromDays(166));
        await room.Teacher.Press("Keep it longer", Assert.Single(await room.DirectMessages(room.Teacher)).Says("I will erase"));
        await room.Restart(Duration.FromDays(400));
        await room.Wait(Duration.FromDays(13));
        Assert.NotEmpty(Stored(room));
        await room.Wait(Duration.FromDays(1));

        Assert.Equal(2, (await room.DirectMessages(room.Teacher)).Count);
        Assert.Empty(Stored(room));
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(5, true)]
    public async Task SpreadOfRanks_ReachesTheClass_OnlyIfFiveRanked(int rankers, bool isShown)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var students = await OpenAndRank(room, rankers);
        await room.Enrol([.. students, await room.Join("Silent")]);

        await room.Teacher.Run("solve").Says("█");
        await room.Announce();

        await AssertSpread(room, isShown);
    }

    [Theory]
    [InlineData("late joiner")]
    [InlineData("drop")]
    [InlineData("swap")]
    [InlineData("announced again")]
    public async Task SpreadOfRanks_AfterAChange_IsShownToTheClassNoMore(string change)
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        var students = await OpenAndRank(room, rankers: 6);
        await room.Announce();

        switch (change)
        {
            case "late joiner":
                await room.Student("Late", "T1 T2 T9");
                await room.Teacher.Run("solve");
                await room.Teacher.Press("Apply the repair");
                break;
            case "drop":
                await room.Teacher.Run("roster", ("remove", students[0]));
                break;
            case "swap":
                await students[0].Run("swap", ("to", "T9")).Says("The swap is made");
                break;
            default:
                await room.Teacher.Run("history");
                await room.Teacher.Press("Undo the last change");
                await room.Teacher.Run("roster", ("remove", students[0]));
                await room.Announce();
                break;
        }

        await AssertSpread(room, isShown: false);
    }

    private static async Task<List<Actor>> OpenAndRank(Classroom room, int rankers)
    {
        await room.Open(Scenes.Numbered(9, perTheme: 9), ("min-picks", "2"), ("swaps", "free"));
        List<Actor> students = [];
        for (var number = 1; number <= rankers; number++)
        {
            students.Add(await room.Student($"S{number}", $"T1 T{number + 1}"));
        }

        return students;
    }

    private static async Task AssertSpread(Classroom room, bool isShown)
    {
        Assert.Equal(isShown, (await room.Announcement()).Has("█"));
        foreach (var format in new[] { "html", "markdown", "latex", "json" })
        {
            var file = Assert.Single((await room.Teacher.Run("export", ("format", format))).Files);
            Assert.Equal(isShown, Regex.IsMatch(Encoding.UTF8.GetString(file.Content), "Which choice|Most wanted|byRank"));
        }
    }

    /// <summary>All that the bot keeps. The sandbox's own records stand for a platform's.</summary>
    private static string Stored(Classroom room) => string.Concat(room.Services.GetRequiredService<IDocumentStore>().ReadAll("")
        .Where(document => !document.Key.StartsWith("sandbox/", StringComparison.Ordinal))
        .Select(document => document.Key + document.Json));
}
