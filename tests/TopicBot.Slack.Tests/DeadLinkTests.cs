namespace TopicBot.Slack.Tests;

// In a class of its own, so that its wait for the ping's timeout overlaps the other tests.
public sealed class DeadLinkTests
{
    [Fact]
    public async Task Link_ThatAnswersNoPings_IsReplaced()
    {
        await using var bench = await Bench.CreateAsync();
        bench.Sockets.DeafenNext();

        await bench.RunAsync();
        await Eventually.True(() => bench.Sockets.Opened == 2);

        Assert.Equal("Done.", (await bench.Chat.RunAsync(bench.Ada, "mine")).Text);
    }
}
