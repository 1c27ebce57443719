using NodaTime;
using NodaTime.Testing;
using TopicBot.Slack.StandIn;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.Tests.Outside;

/// <summary>Slack's own client against the stand-in, which our client alone could agree with and both be wrong.</summary>
public sealed class BoltTests : IAsyncLifetime
{
    private SlackChat chat;
    private NodeProcess bolt;
    private User ada;

    public async ValueTask InitializeAsync()
    {
        chat = await SlackChat.StartAsync(new FakeClock(Instant.FromUtc(2027, 1, 11, 9, 0)));
        ada = await chat.JoinAsync("Ada");
    }

    public async ValueTask DisposeAsync()
    {
        bolt?.Dispose();
        await chat.DisposeAsync();
    }

    [Fact]
    public async Task Bolt_AgainstTheStandIn_DoesAllThatTheBotDoes()
    {
        await StartBoltAsync();
        await Task.WhenAll(Enumerable.Range(0, 248).Select(number => chat.JoinAsync($"Student {number}")));
        chat.Server.Faults.Plan("chat.postMessage", new RateLimit(1));

        var rejected = await chat.SubmitAsync(ada, await chat.RunAsync(ada, "form"), ("title", "Taken"));
        Assert.EndsWith("That title is taken.", rejected.Text);
        Assert.Equal("Saved Seminar", (await chat.SubmitAsync(ada, rejected, ("title", "Seminar"))).Text);

        Assert.Equal("Posted", (await chat.RunAsync(ada, "post 100")).Text);
        var post = Assert.Single(await chat.PostsAsync());
        Assert.Equal("Picked t99", (await chat.UseAsync(ada, post, post.Pickers[0], "t99")).Text);
        Assert.Equal("Taken", Assert.Single(await chat.PostsAsync()).Text);

        await chat.Server.Sockets.Live[0].SendAsync(Envelopes.Disconnect("refresh_requested"));
        await Eventually.True(() => chat.Server.Sockets.Opened == 2);
        Assert.Equal("Ada is one of 250", (await chat.RunAsync(ada, "members")).Text);
        Assert.Equal(
            ["in a.csv"u8.ToArray(), "in b.csv"u8.ToArray()],
            (await chat.RunAsync(ada, "files")).Files.Select(file => file.Content));
        Assert.Empty(chat.Refusals);
    }

    [Fact]
    public async Task Bolt_WithAWrongPayload_GetsSlacksErrorAndFailsTheCheck()
    {
        await StartBoltAsync();

        Assert.Equal("invalid_blocks", (await chat.RunAsync(ada, "post 101")).Text);
        Assert.Contains("must list 1 to 100 items", Assert.Single(chat.Refusals));
        Assert.Empty(await chat.PostsAsync());
    }

    private Task StartBoltAsync()
    {
        bolt = new("bolt-app.js", chat.Settings["Slack:ApiUrl"], chat.World.BotToken, chat.World.AppToken);
        return chat.WaitForBotAsync();
    }
}
