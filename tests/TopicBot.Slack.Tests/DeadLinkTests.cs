using TopicBot.Slack.Setup;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Slack.Tests.Support;

namespace TopicBot.Slack.Tests;

public sealed class DeadLinkTests
{
    [Fact]
    public async Task Link_ThatAnswersNoPings_IsReplaced()
    {
        await using var bench = await AdapterBench.CreateAsync();
        var settings = bench.Get<SlackSettings>();
        settings.PingInterval = TimeSpan.FromMilliseconds(250);
        bench.Sockets.DeafenNext();

        // The second link waits until the interval is long again, so that only the deaf one can miss a ping.
        bench.Faults.Plan("apps.connections.open", [null, .. Enumerable.Repeat(new Outage(), 100)]);
        await bench.RunAsync();
        await Eventually.True(() => bench.Faults.CallsOf("apps.connections.open") > 1);
        settings.PingInterval = TimeSpan.FromHours(1);
        bench.Faults.Plan("apps.connections.open");
        await Eventually.True(() => bench.Sockets.Opened == 2);

        Assert.Equal("Done.", (await bench.Chat.RunAsync(bench.Ada, "mine")).Text);
    }
}
