using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Slack.Tests.Support;

namespace TopicBot.Slack.Tests;

public sealed class PlatformTests
{
    private static readonly Screen Menu = AdapterBench.Says("Menu");

    [Fact]
    public async Task Post_WhoseReplyIsLost_IsNotRepeatedAndIsFoundByItsKey()
    {
        await using var bench = await AdapterBench.CreateAsync();
        await bench.Platform.CheckChannelAsync(bench.Place, default);
        bench.Faults.Plan("chat.postMessage", new LostReply());

        var failure = await Assert.ThrowsAsync<PlatformException>(() =>
            bench.Platform.PostAsync(bench.Place, "menu", Menu, default));
        var found = await bench.Platform.FindPostAsync(bench.Place, "menu", bench.Clock.GetCurrentInstant(), default);

        Assert.Equal(PlatformFailure.Unavailable, failure.Failure);
        Assert.Equal(Assert.Single(bench.Channel.Messages).Ts, found);
    }

    [Fact]
    public async Task FindPost_EditedAndBuriedUnderPages_FindsOnlyTheBotsOwn()
    {
        await using var bench = await AdapterBench.CreateAsync();
        bench.World.LongestPage = 2;
        var since = bench.Clock.GetCurrentInstant();
        var id = await bench.Platform.PostAsync(bench.Place, "menu", Menu, default);
        await bench.Platform.EditPostAsync(bench.Place, id, "menu", AdapterBench.Says("Edited"), default);
        bench.Channel.Messages.AddRange(
            [.. Enumerable.Range(0, 5)
                .Select(_ => bench.Channel.Messages[0] with { Ts = bench.World.NewTs(), BotId = "B0OTHER" })]);

        Assert.Equal(id, await bench.Platform.FindPostAsync(bench.Place, "menu", since, default));
        Assert.Null(await bench.Platform.FindPostAsync(bench.Place, "men", since, default));
        Assert.Null(await bench.Platform.FindPostAsync(bench.Place, "menu", since + Duration.FromHours(1), default));
    }

    [Fact]
    public async Task Post_RateLimited_HoldsBackOtherPostsToo()
    {
        await using var bench = await AdapterBench.CreateAsync();
        bench.Faults.Plan("chat.postMessage", new RateLimit(Seconds: 1));

        await bench.Platform.PostAsync(bench.Place, "first", Menu, default);
        bench.Faults.Plan("chat.postMessage", new RateLimit(Seconds: 3600));
        var second = await Assert.ThrowsAsync<PlatformException>(() =>
            bench.Platform.PostAsync(bench.Place, "second", Menu, default));
        var third = await Assert.ThrowsAsync<PlatformException>(() =>
            bench.Platform.PostAsync(bench.Place, "third", Menu, default));

        Assert.Single(bench.Channel.Messages);
        Assert.Equal(
            (PlatformFailure.Busy, PlatformFailure.Busy, 3),
            (second.Failure, third.Failure, bench.Faults.CallsOf("chat.postMessage")));
    }

    [Theory]
    [InlineData("not_in_channel", PlatformFailure.Refused, "/invite @TopicBot")]
    [InlineData("restricted_action_read_only_channel", PlatformFailure.Refused, "posting permissions")]
    [InlineData("is_inactive", PlatformFailure.Refused, "archived")]
    [InlineData("ekm_access_denied", PlatformFailure.Refused, "admins have stopped")]
    [InlineData("message_limit_exceeded", PlatformFailure.Busy, "busy")]
    [InlineData("internal_error", PlatformFailure.Unavailable, "busy")]
    [InlineData("never_seen_before", PlatformFailure.Refused, "never_seen_before")]
    public async Task Post_AnsweredWithOkFalse_FailsOnceAndSaysWhy(string code, PlatformFailure kind, string advice)
    {
        await using var bench = await AdapterBench.CreateAsync();
        bench.Faults.Plan("chat.postMessage", new ErrorReply(code));

        var failure = await Assert.ThrowsAsync<PlatformException>(() =>
            bench.Platform.PostAsync(bench.Place, "menu", Menu, default));

        Assert.Equal((kind, 1), (failure.Failure, bench.Faults.CallsOf("chat.postMessage")));
        Assert.Contains(advice, failure.Message);
    }

    [Fact]
    public async Task Edit_DuringAShortOutage_IsRepeated()
    {
        await using var bench = await AdapterBench.CreateAsync();
        var id = await bench.Platform.PostAsync(bench.Place, "menu", Menu, default);
        bench.Faults.Plan("chat.update", new Outage());

        await bench.Platform.EditPostAsync(bench.Place, id, "menu", AdapterBench.Says("Edited"), default);

        Assert.Equal("Edited", Assert.Single(await bench.Chat.PostsAsync()).Text);
    }

    [Fact]
    public async Task Edit_ThatLeavesOnlySmallPrint_IsTaken()
    {
        await using var bench = await AdapterBench.CreateAsync();
        var id = await bench.Platform.PostAsync(bench.Place, "menu", Menu, default);

        await bench.Platform.EditPostAsync(bench.Place, id, "menu", new(new SmallPrint($"Closed")), default);

        Assert.Equal("Closed", Assert.Single(await bench.Chat.PostsAsync()).Text);
    }

    [Fact]
    public async Task Edit_ADeletedPost_SaysThatItIsGone()
    {
        await using var bench = await AdapterBench.CreateAsync();
        var id = await bench.Platform.PostAsync(bench.Place, "menu", Menu, default);
        await bench.Platform.DeletePostAsync(bench.Place, id, default);

        var failure = await Assert.ThrowsAsync<PlatformException>(() =>
            bench.Platform.EditPostAsync(bench.Place, id, "menu", Menu, default));

        Assert.Equal(PlatformFailure.PostGone, failure.Failure);
    }

    [Theory]
    [InlineData("not invited", "/invite @TopicBot")]
    [InlineData("private and not invited", "/invite @TopicBot")]
    [InlineData("archived", "Unarchive")]
    [InlineData("channels:history", "lacks the scope channels:history")]
    [InlineData("chat:write", "lacks the scope chat:write")]
    public async Task CheckChannel_WhereTheBotCannotWork_SaysWhatToFix(string trouble, string advice)
    {
        await using var bench = await AdapterBench.CreateAsync();
        bench.Channel.HasBot = !trouble.EndsWith("not invited", StringComparison.Ordinal);
        bench.Channel.IsPrivate = trouble.StartsWith("private", StringComparison.Ordinal);
        bench.Channel.IsArchived = trouble == "archived";
        bench.World.Scopes.Remove(trouble);

        var failure = await Assert.ThrowsAsync<PlatformException>(() => bench.Platform.CheckChannelAsync(bench.Place, default));

        Assert.Equal(PlatformFailure.Refused, failure.Failure);
        Assert.Contains(advice, failure.Message);
        Assert.All(bench.TakeMistakes(), mistake => Assert.Contains("missing_scope", mistake));
    }

    [Fact]
    public async Task SendDirect_OpenThenClosed_ArrivesThenIsRefused()
    {
        await using var bench = await AdapterBench.CreateAsync();

        await bench.Platform.SendDirectAsync(bench.Place, bench.Ada.Id, Menu, default);
        await bench.Chat.CloseDirectMessagesAsync(bench.Ada);
        var failure = await Assert.ThrowsAsync<PlatformException>(() =>
            bench.Platform.SendDirectAsync(bench.Place, bench.Ada.Id, Menu, default));

        Assert.Equal("Menu", Assert.Single(await bench.Chat.DirectMessagesAsync(bench.Ada)).Text);
        Assert.Equal(PlatformFailure.Refused, failure.Failure);
    }

    [Fact]
    public async Task ListMembers_OfALargeClass_ReadsPagesRatherThanEachPerson()
    {
        await using var bench = await AdapterBench.CreateAsync();
        var students = await Task.WhenAll(Enumerable.Range(0, 350).Select(number => bench.Chat.JoinAsync($"Student {number}")));
        bench.Chat.PersonOf(students[0]).IsDeactivated = true;

        var members = await bench.Platform.ListMembersAsync(bench.Place, null, default);

        Assert.Equal(
            [World.BotUserId, bench.Ada.Id, .. students.Skip(1).Select(student => student.Id)],
            members.Select(member => member.Id));
        Assert.Equal("TopicBot", Assert.Single(members, member => member.IsBot).Name);
        Assert.Equal(0, bench.Faults.CallsOf("users.info"));
    }

    [Fact]
    public async Task ListMembers_OfASmallClassInAHugeWorkspace_GivesUpOnPages()
    {
        await using var bench = await AdapterBench.CreateAsync();
        var everyone = await Task.WhenAll(Enumerable.Range(0, 5000).Select(number => bench.Chat.JoinAsync($"Member {number}")));
        var seminar = await bench.Chat.GroupAsync("small", everyone[^20..]);

        var members = await bench.Platform.ListMembersAsync(bench.Place, seminar.Id, default);

        Assert.Equal((21, 3), (members.Count, bench.Faults.CallsOf("users.list")));
    }
}
