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

    /// <summary>All that the bot keeps. The sandbox's own records stand for a platform's.</summary>
    private static string Stored(Classroom room) => string.Concat(room.Services.GetRequiredService<IDocumentStore>().ReadAll("")
        .Where(document => !document.Key.StartsWith("sandbox/", StringComparison.Ordinal))
        .Select(document => document.Key + document.Json));
}
