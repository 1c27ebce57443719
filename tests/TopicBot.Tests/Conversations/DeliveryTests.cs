using NodaTime;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class DeliveryTests
{
    [Theory, OnEveryPlatform]
    public async Task Open_WhereTheBotCannotPost_SaysSoBeforeTheRoundOpens(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Teacher.Draft(Scenes.Seminar);
        await room.Chat.AllowPostingAsync(false);

        await room.Teacher.Press("Post the menu").Says("not posted yet");
        await room.Chat.AllowPostingAsync(true);
        await room.Teacher.Press("Try again").Says("on its way");

        Assert.Single(await room.Posts());
    }

    [Theory, OnEveryPlatform]
    public async Task LostPermission_ReachesTheInstructorOnceAndTheAnnouncementFollowsLater(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar, ("deadline", "in 1 hour"), ("auto", "on"));
        var ada = await room.Student("Ada", "M1");
        await room.Chat.AllowPostingAsync(false);

        await room.Wait(Duration.FromHours(1));
        await room.Wait(Duration.FromHours(1));

        Assert.Single(await room.DirectMessages(room.Teacher)).Says("I cannot post in the channel");
        await ada.Run("mine").Says("Your topic is Working memory");
        await room.Chat.AllowPostingAsync(true);
        await room.Announcement();
        await room.Teacher.Run("status").Omits("cannot post");
    }

    [Theory, OnEveryPlatform]
    public async Task DeletedMenu_StallsNothingAndIsPostedAgainOnRequest(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Chat.DeletePostAsync(await room.Open(Scenes.Seminar));

        await room.Student("Ada", "M1");

        var notice = Assert.Single(await room.DirectMessages(room.Teacher)).Says("was deleted");
        Assert.Empty(await room.Posts());
        await room.Teacher.Press("Post it again", notice);
        Assert.Single(await room.Posts()).Says("1 student has ranked");
    }

    [Fact]
    public async Task LiveCount_OnDiscord_IsUpdatedAtAGentlePace()
    {
        await using var room = await Classroom.StartAsync(Platform.Discord);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        await room.Post("1 student has ranked");

        await room.Student("Ben", "M1");
        await room.Post("1 student has ranked");
        await room.Wait(Duration.FromSeconds(15));

        await room.Post("2 students have ranked");
    }

    [Fact]
    public async Task Post_WhoseAnswerWasLost_IsFoundAndNotSentAgain()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        await room.Student("Ada", "M1");
        var platform = ((BareChat)room.Chat).Platform;
        platform.LosesNextAnswer = true;

        await room.Announce();
        await room.Restart();

        Assert.False(platform.LosesNextAnswer);
        await room.Announcement();
    }

    [Fact]
    public async Task Pick_OnAFullDisk_IsSaidNotToBeSavedAndHarmsNothing()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");
        var store = ((BareChat)room.Chat).Store;
        store.Fails = document => document.Key.StartsWith("person/", StringComparison.Ordinal);

        var refusal = await ada.Pick("Feedback").Says("That was not saved", "Reference: ").Omits("No space");

        Assert.True(room.Errors.Entries.TryDequeue(out var logged));
        Assert.Contains(refusal.Text[^6..], logged, StringComparison.Ordinal);
        await ada.Run("rank").Says("1st Working memory").Omits("2nd Feedback");
        store.Fails = _ => false;
        await ada.Pick("Transfer").Says("1st Working memory\n2nd Transfer");
    }

    [Fact]
    public async Task Rankings_From250StudentsAtOnce_AreAllKept()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open("title,seats\nFeedback,125\nTransfer,125");

        await Task.WhenAll(Enumerable.Range(0, 250).Select(number => Task.Run(() => room.Student($"S{number}", "Feedback"))));
        await room.Restart();

        await room.Teacher.Run("status").Says("250 students have ranked");
    }
}
