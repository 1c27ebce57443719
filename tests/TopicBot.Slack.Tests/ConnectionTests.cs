using System.Text.Json.Nodes;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Slack.Client;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Slack.Tests.Support;

namespace TopicBot.Slack.Tests;

public sealed class ConnectionTests
{
    [Fact]
    public async Task Link_CutTwice_IsRestoredOnceEachTime()
    {
        await using var bench = await AdapterBench.StartAsync();

        for (var cuts = 0; cuts < 2; cuts++)
        {
            await bench.Chat.WaitForBotAsync();
            bench.Chat.CutLink();
            Assert.Equal("Done.", (await bench.Chat.RunAsync(bench.Ada, "mine")).Text);
        }

        Assert.Equal(3, bench.Sockets.Opened);
    }

    [Theory]
    [InlineData("warning")]
    [InlineData("refresh_requested")]
    [InlineData("a_reason_not_yet_invented")]
    public async Task Disconnect_Announced_KeepsServingUntilTheNextLinkIsUp(string reason)
    {
        await using var bench = await AdapterBench.StartAsync();
        var old = await bench.Sockets.NewestAsync();
        bench.Faults.Plan("apps.connections.open", [.. Enumerable.Repeat(new Outage(), 100)]);

        await old.SendAsync(Envelopes.Disconnect(reason));
        await Eventually.True(() => bench.Faults.CallsOf("apps.connections.open") > 1);
        var answer = await bench.Chat.RunAsync(bench.Ada, "mine");

        Assert.Equal(("Done.", 1, true), (answer.Text, bench.Sockets.Opened, bench.Platform.IsConnected));
        bench.Faults.Plan("apps.connections.open");
        await Eventually.True(() => bench.Sockets.Live is [var only] && only != old);
    }

    [Fact]
    public async Task Link_WhileSlackIsDown_IsReportedDownAndComesBack()
    {
        await using var bench = await AdapterBench.StartAsync();
        bench.Faults.Plan("apps.connections.open", [new ErrorReply("internal_error"), .. Enumerable.Repeat(new Outage(), 100)]);

        await bench.Chat.WaitForBotAsync();
        bench.Chat.CutLink();
        await Eventually.True(() => bench.Faults.CallsOf("apps.connections.open") > 2);

        Assert.False(bench.Platform.IsConnected);
        bench.Faults.Plan("apps.connections.open");
        await Eventually.True(() => bench.Platform.IsConnected);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 0.25)]
    [InlineData(4, 2)]
    [InlineData(100_000, 60)]
    public void Pause_AfterFailures_DoublesUpToAMinute(int failures, double seconds) =>
        Assert.InRange(SocketModeLoop.Pause(failures).TotalSeconds, 0.74 * seconds, seconds);

    [Fact]
    public async Task Envelope_SentTwice_IsAcknowledgedTwiceAndHandledOnce()
    {
        await using var bench = await AdapterBench.StartAsync();
        var link = await bench.Sockets.NewestAsync();
        var envelope = new Envelopes(bench.World).Command(bench.Chat.PersonOf(bench.Ada), bench.Channel, "remind");

        await bench.Sockets.DeliverAsync(envelope, link);
        await bench.Sockets.DeliverAsync(envelope, link);
        await bench.StopAsync();

        Assert.Single(bench.Requests);
    }

    [Fact]
    public async Task Envelope_UnknownOrMalformed_IsAcknowledgedAndSkipped()
    {
        await using var bench = await AdapterBench.StartAsync();
        var link = await bench.Sockets.NewestAsync();

        foreach (var noise in new[] { "not JSON", "null", "[]", """{"type":"novelty"}""" })
        {
            await link.SendAsync(noise);
        }

        string[] envelopes =
        [
            """{"envelope_id":"1","type":"events_api","payload":{"event":{"type":"app_home_opened"}}}""",
            """{"envelope_id":"2","type":"interactive","payload":{"type":"shortcut","user":{"id":"U1"}}}""",
            """{"envelope_id":"3","type":"slash_commands","payload":{"text":7}}""",
            """{"envelope_id":"4","type":"slash_commands"}""",
        ];
        await Task.WhenAll(envelopes.Select(envelope => bench.Sockets.DeliverAsync(JsonNode.Parse(envelope).AsObject(), link)));
        await bench.Chat.RunAsync(bench.Ada, "mine");

        Assert.Equal((1, 1), (bench.Requests.Count, bench.Sockets.Opened));
    }

    [Theory]
    [InlineData("BotToken", "xoxb-revoked", "Slack does not accept Slack__BotToken (invalid_auth)")]
    [InlineData("AppToken", "xapp-revoked", "Slack does not accept Slack__AppToken (invalid_auth)")]
    public async Task Start_WithARevokedToken_StopsAndSaysWhich(string setting, string token, string message)
    {
        await using var bench = await AdapterBench.CreateAsync((setting, token));

        await bench.RunAsync();

        Assert.StartsWith(message, (await Assert.ThrowsAsync<SetupException>(() => bench.Listening)).Message);
        Assert.False(bench.Log.Has(token));
    }

    [Fact]
    public async Task Token_RevokedWhileRunning_StopsTheBot()
    {
        await using var bench = await AdapterBench.StartAsync();
        bench.Faults.Plan("chat.postMessage", new ErrorReply("token_revoked"));

        await Assert.ThrowsAsync<PlatformException>(() => bench.PostAsync(AdapterBench.Says("Menu")));

        Assert.Contains("Bot User OAuth Token", (await Assert.ThrowsAsync<SetupException>(() => bench.Listening)).Message);
    }

    [Fact]
    public async Task Stop_WithAnAnswerUnderWay_DeliversItFirst()
    {
        await using var bench = await AdapterBench.StartAsync();
        var solved = new TaskCompletionSource<ChatReply>();
        bench.Answer(_ => solved.Task);
        var answer = bench.Chat.RunAsync(bench.Ada, "solve");
        await Eventually.True(() => bench.Requests.Count == 1);

        var stopping = bench.StopAsync();
        await Eventually.True(() => bench.Sockets.Live.Count == 0);
        Assert.False(stopping.IsCompleted);
        solved.SetResult(AdapterBench.Says("Solved."));
        await stopping;

        Assert.Equal("Solved.", (await answer).Text);
    }
}
