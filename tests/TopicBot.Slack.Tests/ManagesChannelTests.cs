using TopicBot.Chat.Platforms;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Slack.Tests.Support;

namespace TopicBot.Slack.Tests;

public sealed class ManagesChannelTests
{
    [Fact]
    public async Task ManagesChannel_ByEachKindOfRight_HoldsWhereTheBotCannotPost()
    {
        await using var bench = await AdapterBench.CreateAsync(("Instructors", "U0LISTED"));
        var admin = await bench.Chat.JoinAsync("Admin", instructor: true);
        var creator = await bench.Chat.JoinAsync("Creator");
        var foreignAdmin = await bench.Chat.JoinAsync("Guest", instructor: true, workspace: 1);
        bench.Channel.Creator = creator.Id;
        bench.World.People["U0LISTED"] = new("U0LISTED", "Listed", "T0");
        await bench.Chat.AllowPostingAsync(false);

        string[] ids = [admin.Id, creator.Id, "U0LISTED", foreignAdmin.Id, bench.Ada.Id];
        var answers = await Task.WhenAll(ids.Select(id => ManagesAsync(bench, id)));

        Assert.Equal([true, true, true, false, false], answers);
    }

    [Fact]
    public async Task ManagesChannel_AfterTheRightIsLost_IgnoresTheCacheAndCorrectsIt()
    {
        await using var bench = await AdapterBench.StartAsync();
        await bench.Chat.SetInstructorAsync(bench.Ada, true);
        bench.Channel.Creator = bench.Ada.Id;
        await bench.Chat.RunAsync(bench.Ada, "status");

        await bench.Chat.SetInstructorAsync(bench.Ada, false);

        Assert.False(await ManagesAsync(bench, bench.Ada.Id));
        await bench.Chat.RunAsync(bench.Ada, "status");
        Assert.Equal([true, false], bench.Requests.Select(request => request.Caller.Member.ManagesChannel));
    }

    [Fact]
    public async Task ManagesChannel_ForADeactivatedOrUnknownAccount_IsFalse()
    {
        await using var bench = await AdapterBench.CreateAsync(("Instructors", "U0GONE"));
        bench.Channel.Creator = bench.Ada.Id;
        bench.Chat.PersonOf(bench.Ada).IsDeactivated = true;

        Assert.False(await ManagesAsync(bench, bench.Ada.Id));
        Assert.False(await ManagesAsync(bench, "U0GONE"));
    }

    [Fact]
    public async Task ManagesChannel_InAPrivateChannelWithoutTheBot_KnowsOnlyRightsOverTheWorkspace()
    {
        await using var bench = await AdapterBench.CreateAsync();
        var admin = await bench.Chat.JoinAsync("Admin", instructor: true);
        bench.Channel.IsPrivate = true;
        await bench.Chat.AllowPostingAsync(false);

        Assert.True(await ManagesAsync(bench, admin.Id));
        var failure = await Assert.ThrowsAsync<PlatformException>(() => ManagesAsync(bench, bench.Ada.Id));
        Assert.Equal(PlatformFailure.Refused, failure.Failure);
    }

    [Fact]
    public async Task ManagesChannel_WhileSlackIsBusy_ThrowsRatherThanGuesses()
    {
        await using var bench = await AdapterBench.CreateAsync();
        bench.Faults.Plan("users.info", new RateLimit(Seconds: 3600));

        var failure = await Assert.ThrowsAsync<PlatformException>(() => ManagesAsync(bench, bench.Ada.Id));

        Assert.Equal(PlatformFailure.Busy, failure.Failure);
    }

    private static Task<bool> ManagesAsync(AdapterBench bench, string id) =>
        bench.Platform.ManagesChannelAsync(bench.Place, id, default);
}
