using TopicBot.Rounds.Queries;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Conversations;

public sealed class SwapTests
{
    [Theory, OnEveryPlatform]
    public async Task Swap_WhenAccepted_UpdatesTheAnnouncementWhichNoLongerClaimsToBeBest(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (ada, ben, _) = await Announced(room, swaps: "free");

        await ada.Run("swap", ("with", ben)).Says("Offered.");
        await ben.Press("Accept", await Offer(room, ben)).Says("The swap is made", "Your topic is Working memory");

        await room.Announcement().Says("Working memory: @Ben", "Transfer: @Ada").Omits("No better assignment");
        (await room.Notifications(ada)).Single(message => !message.Has("Who has which")).Says("change");
        await room.Teacher.Run("history").Says("Swapped topics: Ada and Ben");
        await room.Teacher.Press("Undo the last change");
        await room.Announcement().Says("Working memory: @Ada", "No better assignment");
    }

    [Theory, OnEveryPlatform]
    public async Task Swap_WhenDeclined_ChangesNothingAndTellsWhoOffered(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (ada, ben, cleo) = await Announced(room, swaps: "free");
        await ada.Run("swap", ("with", ben));
        var offer = await Offer(room, ben);

        await cleo.Press("Accept", offer).Says("no longer open");
        await ben.Press("Decline", offer);

        Assert.Single(await room.Notifications(ada), message => message.Has("did not go ahead"));
        await room.Announcement().Says("Working memory: @Ada", "No better assignment");
    }

    [Theory, OnEveryPlatform]
    public async Task Swap_AfterATopicChangedHands_IsStale(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (ada, ben, _) = await Announced(room, swaps: "free");
        await ada.Run("swap", ("with", ben));
        var offer = await Offer(room, ben);

        await ada.Run("swap");
        await ada.Pick("Feedback").Says("The swap is made");

        await ben.Press("Accept", offer).Says("out of date", "Nothing has changed");
        await room.Announcement().Says("Feedback: @Ada", "Transfer: @Ben");
    }

    [Theory, OnEveryPlatform]
    public async Task Move_ThatWouldBreakARule_IsRefusedWithoutRevealingAPrivateOne(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (ada, ben, _) = await Announced(room, swaps: "free");
        await room.Teacher.Run("rule", ("kind", "forbid"), ("student", ada), ("topic", "Feedback"));

        await ben.Run("swap", ("to", "Feedback")).Says("would break a rule", "Transfer");
        await ada.Run("swap", ("to", "Feedback")).Says("do not allow").Omits("forbid", "must not");
    }

    [Theory, OnEveryPlatform]
    public async Task Move_OnApproval_WaitsForTheInstructor(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (ada, _, _) = await Announced(room, swaps: "approval");

        await ada.Run("swap", ("to", "Feedback")).Says("has to approve");
        await room.Announcement().Says("Working memory: @Ada");
        await room.Teacher.Press("Approve the swap", Assert.Single(await room.DirectMessages(room.Teacher)));

        await room.Announcement().Says("Feedback: @Ada");
    }

    [Theory, OnEveryPlatform]
    public async Task Move_ByTwoStudentsRacingForOneTopic_GoesToOneAndTellsTheOther(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        var (ada, _, cleo) = await Announced(room, swaps: "free");
        await Task.WhenAll(ada.Run("swap"), cleo.Run("swap"));

        var answers = await Task.WhenAll(ada.Pick("Feedback"), cleo.Pick("Feedback"));

        Assert.Single(answers, answer => answer.Has("The swap is made"));
        Assert.Single(answers, answer => answer.Has("Feedback is taken"));
    }

    [Fact]
    public async Task Moves_By250StudentsAtOnce_NeverOverfillATopic()
    {
        await using var room = await Classroom.StartAsync(Platform.Bare);
        await room.Open("title,seats\nFeedback,250\nTransfer,15", ("swaps", "free"));
        var students = await Task.WhenAll(Enumerable.Range(0, 250).Select(number => room.Student($"S{number}", "Feedback")));
        await room.Announce();

        var answers = await Task.WhenAll(students.Select(student => Task.Run(() => student.Run("swap", ("to", "Transfer")))));

        Assert.Equal(15, answers.Count(answer => answer.Has("The swap is made")));
        Assert.Equal(235, answers.Count(answer => answer.Has("Transfer is taken")));
    }

    [Theory, OnEveryPlatform]
    public async Task Swaps_ByDefault_AreOffAndNotOffered(Platform platform)
    {
        await using var room = await Classroom.StartAsync(platform);
        await room.Open(Scenes.Seminar);
        var ada = await room.Student("Ada", "M1");

        Assert.False((await room.Announce()).Offers("Swap"));
        await ada.Run("swap", ("to", "Feedback")).Says("Swaps are off");
    }

    private static async Task<(Actor Ada, Actor Ben, Actor Cleo)> Announced(Classroom room, string swaps)
    {
        await room.Open(Scenes.SeminarWithRequired, ("swaps", swaps));
        var students = (await room.Student("Ada", "M1"), await room.Student("Ben", "L3"), await room.Student("Cleo", "M2"));
        await room.Announce();
        return students;
    }

    /// <summary>The direct message with the offer or, where none may be sent, what the channel's note leads to.</summary>
    private static async Task<View> Offer(Classroom room, Actor reader) =>
        (await room.Notifications(reader)).Single(message => message.Has("offers you")) is var notice && notice.Offers("Accept")
            ? notice
            : await reader.Press("See the offer", notice);
}
