using System.Diagnostics;
using TopicBot.Chat.Platforms;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.StandIn.State;
using TopicBot.Discord.Tests.Support;

namespace TopicBot.Discord.Tests;

public sealed class PlatformTests : AdapterTest
{
    [Fact]
    public async Task Post_EditedThenDeleted_IsFoundUntilItIsGone()
    {
        var since = Clock.GetCurrentInstant();
        var id = await PostAsync(Screens.WithButton);
        await Platform.EditPostAsync(Place, id, "key", Screens.Saying("Closed"), default);

        var post = Assert.Single(await Chat.PostsAsync());
        Assert.Equal(("Closed", 0), (post.Text, post.Buttons.Count));
        Assert.Equal(id, await Platform.FindPostAsync(Place, "key", since, default));

        await Platform.DeletePostAsync(Place, id, default);
        Assert.Null(await Platform.FindPostAsync(Place, "key", since, default));
        await FailsAsync(PlatformFailure.PostGone, Platform.EditPostAsync(Place, id, "key", Screens.WithButton, default));
        await FailsAsync(PlatformFailure.PostGone, Platform.DeletePostAsync(Place, id, default));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Post_WhoseAnswerIsLost_IsNotResentAndIsFoundAfterARestart(bool hangup)
    {
        var since = Clock.GetCurrentInstant();
        Traffic.Fail(Routes.Post, (hangup ? Fault.Hangup : Fault.BadGateway) with { AfterEffect = true });

        await FailsAsync(PlatformFailure.Unavailable, PostAsync(Screens.WithButton));
        await StopAsync();
        Clock.AdvanceDays(3);

        Assert.Equal(1, Traffic.Count(Routes.Post));
        Assert.NotNull(await Platform.FindPostAsync(Place, "key", since, default));
        Assert.Null(await Platform.FindPostAsync(Place, "another key", since, default));
    }

    [Fact]
    public async Task Post_RepeatedWithinMinutes_AppearsOnce()
    {
        Assert.Equal(await PostAsync(Screens.WithButton), await PostAsync(Screens.WithButton));
        await Platform.SendDirectAsync(Place, Ada.Id, Screens.WithButton, default);

        Assert.Single(await Chat.PostsAsync());
        Assert.Single(await Chat.DirectMessagesAsync(Ada));
    }

    [Theory]
    [InlineData(99, 1)]
    [InlineData(100, 100)]
    [InlineData(250, 250)]
    public async Task FindPost_AmongOtherMessages_PagesThroughThem(int before, int after)
    {
        Discord.Chatter(before);
        var id = await PostAsync(Screens.WithButton);
        Discord.Chatter(after);

        Assert.Equal(id, await Platform.FindPostAsync(Place, "key", Clock.GetCurrentInstant(), default));
        Assert.Null(await Platform.FindPostAsync(Place, "another key", Clock.GetCurrentInstant(), default));
    }

    [Fact]
    public async Task FindPost_WithoutTheRightToReadHistory_RefusesRatherThanFindsNothing()
    {
        await PostAsync(Screens.WithButton);
        Discord.Overwrite(null, deny: Rights.ReadMessageHistory);

        var advice = await FailsAsync(
            PlatformFailure.Refused, Platform.FindPostAsync(Place, "key", Clock.GetCurrentInstant(), default));

        Assert.Contains("Read Message History", advice);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Post_RateLimited_WaitsAsLongAsItIsTold(bool global)
    {
        await Platform.CheckChannelAsync(Place, default);
        Traffic.Fail(Routes.Post, Fault.RateLimit(0.3, global));
        var waited = Stopwatch.StartNew();

        await PostAsync(Screens.WithButton);

        Assert.InRange(waited.Elapsed.TotalSeconds, 0.29, double.MaxValue);
        Assert.Single(await Chat.PostsAsync());
    }

    [Fact]
    public async Task Posts_PastTheLimitInTheHeaders_WaitWithoutBeingTold()
    {
        // With more calls to a window, one that was slow on the way could be counted in the next.
        Traffic.Limit(Routes.Post, 1, TimeSpan.FromSeconds(0.1));

        for (var n = 0; n < 5; n++)
        {
            await PostAsync(Screens.WithButton, $"key{n}");
        }

        Assert.Equal((5, 0), ((await Chat.PostsAsync()).Count, Traffic.Throttled));
    }

    [Fact]
    public async Task Post_ToldToWaitForLong_IsBusyAndWorksLater()
    {
        foreach (var fault in new[] { Fault.RateLimit(3600), new(429, "<html>Banned</html>"), Fault.Error(400, 40003) })
        {
            Traffic.Fail(Routes.Post, fault);
            await FailsAsync(PlatformFailure.Busy, PostAsync(Screens.WithButton));
        }

        await PostAsync(Screens.WithButton);
        Assert.Single(await Chat.PostsAsync());
    }

    [Theory]
    [InlineData(Rights.ViewChannel, false, "lacks View Channel.")]
    [InlineData(Rights.SendMessages, false, "lacks Send Messages")]
    [InlineData(Rights.SendMessagesInThreads, true, "Send Messages in Threads")]
    public async Task Post_WithoutAPermission_NamesIt(Rights missing, bool inThread, string advice)
    {
        if (inThread)
        {
            Discord.MoveToThread();
        }

        await Platform.CheckChannelAsync(Place, default);
        Discord.Overwrite(null, deny: missing);

        Assert.Contains(advice, await FailsAsync(PlatformFailure.Refused, Platform.CheckChannelAsync(Place, default)));
        Assert.Contains(advice, await FailsAsync(PlatformFailure.Refused, PostAsync(Screens.WithButton)));
    }

    [Fact]
    public async Task Edit_InAnArchivedThread_WakesItUnlessItIsLocked()
    {
        Discord.MoveToThread();
        var id = await PostAsync(Screens.WithButton);

        Discord.SetThread(ThreadStatus.Archived);
        await Platform.EditPostAsync(Place, id, "key", Screens.Saying("Closed"), default);
        Discord.SetThread(ThreadStatus.Locked);
        var advice = await FailsAsync(
            PlatformFailure.Refused, Platform.EditPostAsync(Place, id, "key", Screens.WithButton, default));

        Assert.Equal("Closed", Assert.Single(await Chat.PostsAsync()).Text);
        Assert.Contains("locked", advice);
    }

    [Fact]
    public async Task CheckChannel_InAVoiceChannelsChat_NeedsConnectToo()
    {
        Discord.MoveToVoiceChannel();
        await Platform.CheckChannelAsync(Place, default);

        Discord.Overwrite(null, deny: Rights.Connect);

        Assert.Contains("lacks Connect.", await FailsAsync(PlatformFailure.Refused, Platform.CheckChannelAsync(Place, default)));
    }

    [Fact]
    public async Task Post_InADeletedChannel_SaysSo()
    {
        Discord.DeleteChannel();

        Assert.Contains("no longer exists", await FailsAsync(PlatformFailure.Refused, PostAsync(Screens.WithButton)));
    }

    [Fact]
    public async Task SendDirect_ToClosedMessagesOrNobody_IsRefused()
    {
        await Chat.CloseDirectMessagesAsync(Ada);

        await FailsAsync(PlatformFailure.Refused, Platform.SendDirectAsync(Place, Ada.Id, Screens.WithButton, default));
        await FailsAsync(PlatformFailure.Refused, Platform.SendDirectAsync(Place, "5", Screens.WithButton, default));
        await FailsAsync(PlatformFailure.Refused, Platform.SendDirectAsync(Place, "imported:Jim", Screens.WithButton, default));
    }

    [Fact]
    public async Task ListMembers_OfALargeServer_PagesAndKeepsTheRoleOrTheChannel()
    {
        var students = await Task.WhenAll(Enumerable.Range(0, 2100).Select(n => Chat.JoinAsync($"Student {n}")));
        var grace = await Chat.JoinAsync("Grace", instructor: true);
        var (role, empty) = (await Chat.GroupAsync("Class", students[0], students[1500], grace), await Chat.GroupAsync("Empty"));
        Discord.Overwrite(Ada, deny: Rights.ViewChannel);

        var holders = await Platform.ListMembersAsync(Place, role.Id, default);
        var everyone = await Platform.ListMembersAsync(Place, null, default);

        Assert.Equal(
            [("Student 0", false), ("Student 1500", false), ("Grace", true)],
            holders.Select(one => (one.Name, one.ManagesChannel)));
        Assert.Equal(
            [.. students.Select(student => student.Id), grace.Id], everyone.Where(one => !one.IsBot).Select(one => one.Id));
        Assert.Empty(await Platform.ListMembersAsync(Place, empty.Id, default));
        Assert.Contains(
            "no longer exists", await FailsAsync(PlatformFailure.Refused, Platform.ListMembersAsync(Place, "5", default)));
    }

    [Fact]
    public async Task ListMembers_WithoutTheIntent_ExplainsWhileTheBotRuns()
    {
        Discord.Portal.MembersIntent = false;
        await StartAsync();

        Assert.Contains(
            "Server Members Intent", await FailsAsync(PlatformFailure.Refused, Platform.ListMembersAsync(Place, null, default)));
        Assert.Equal("Done", (await Chat.RunAsync(Ada, "help")).Text);
    }
}
