using TopicBot.Chat.Hosting;
using TopicBot.Chat.Platforms;
using TopicBot.Slack.Client;
using TopicBot.Slack.Setup;
using TopicBot.Slack.Tests.Support;

namespace TopicBot.Slack.Tests;

public sealed class SetupTests
{
    [Theory]
    [InlineData("BotToken", "", "Slack__BotToken must be")]
    [InlineData("BotToken", "xapp-swapped", "Slack__BotToken must be")]
    [InlineData("AppToken", "xapp-one two", "Slack__AppToken must be")]
    [InlineData("ApiUrl", "127.0.0.1/api", "Slack__ApiUrl must be")]
    [InlineData("Command", "/My Topics", "Slack__Command must be")]
    [InlineData("Instructors:0", "@ada", "Slack__Instructors must list")]
    public async Task Start_WithABadSetting_NamesItBeforeCallingSlack(string setting, string value, string message)
    {
        await using var bench = await AdapterBench.CreateAsync((setting, value));

        Assert.StartsWith(message, (await Assert.ThrowsAsync<SetupException>(bench.RunAsync)).Message);
        Assert.StartsWith(message, Assert.Single(await ProblemsAsync(bench)).Detail);
        Assert.Equal(0, bench.Faults.CallsOf("auth.test"));
    }

    [Fact]
    public async Task Doctor_AllWell_PrintsTheManifestAndOpensNoConnection()
    {
        await using var bench = await AdapterBench.CreateAsync(("Command", "/seminar"));

        var findings = await bench.Get<ICheckup>().ExamineAsync(default);

        Assert.All(findings, finding => Assert.Equal(CheckupVerdict.Fine, finding.Verdict));
        Assert.Contains("\"command\": \"/seminar\"", findings[^1].Detail);
        Assert.Equal(0, bench.Sockets.Opened);
    }

    [Theory]
    [InlineData("BotToken", "xoxb-wrong", "Slack bot token")]
    [InlineData("AppToken", "xapp-wrong", "Slack app token")]
    public async Task Doctor_WithABadToken_NamesIt(string setting, string token, string subject)
    {
        await using var bench = await AdapterBench.CreateAsync((setting, token));

        var problem = Assert.Single(await ProblemsAsync(bench));

        Assert.Equal(subject, problem.Subject);
        Assert.Contains($"Slack__{setting}", problem.Detail);
        Assert.DoesNotContain(token, problem.Detail);
    }

    [Fact]
    public async Task Doctor_WithScopesMissing_ListsThem()
    {
        await using var bench = await AdapterBench.CreateAsync();
        bench.World.Scopes.ExceptWith(["files:read", "im:write"]);

        Assert.StartsWith("Missing: files:read, im:write.", Assert.Single(await ProblemsAsync(bench)).Detail);
    }

    [Theory]
    [InlineData("https://files.slack.com/files-pri/T1-F1/a.csv", true)]
    [InlineData("https://slack.com/a", true)]
    [InlineData("https://files.slack-gov.com/a", true)]
    [InlineData("http://127.0.0.1:8080/files/a", true)]
    [InlineData("http://127.0.0.1:8081/files/a", false)]
    [InlineData("http://files.slack.com/a", false)]
    [InlineData("https://files.slack.com:8443/a", false)]
    [InlineData("https://notslack.com/a", false)]
    [InlineData("https://slack.com.example.org/a", false)]
    [InlineData("https://files.slack.com@example.org/a", false)]
    public async Task MayCarryToken_ByAddress_OnlySlackOrTheConfiguredHost(string address, bool allowed)
    {
        await using var bench = await AdapterBench.CreateAsync(("ApiUrl", "http://127.0.0.1:8080/api/"));

        Assert.Equal(allowed, bench.Get<SlackSettings>().MayCarryToken(new(address)));
    }

    [Fact]
    public async Task Download_FromAnotherHost_IsRefusedThoughTheTokenWouldWork()
    {
        await using var bench = await AdapterBench.CreateAsync();
        await using var other = await AdapterBench.CreateAsync();
        other.World.Files["F1"] = new("a.csv", 1) { Content = [7] };
        var address = new Uri(other.World.Address, "files/F1");

        var failure = await Assert.ThrowsAsync<PlatformException>(() =>
            bench.Get<ISlackClient>().DownloadAsync(address, 1, default));

        Assert.Contains("not kept by Slack", failure.Message);
        Assert.Equal([7], await other.Get<ISlackClient>().DownloadAsync(address, 1, default));
    }

    [Fact]
    public async Task Download_AnsweredWithTheSignInPage_IsNotTakenForTheFile()
    {
        await using var bench = await AdapterBench.CreateAsync();
        bench.World.Files["F1"] = new("a.csv", 1) { Content = [7] };
        bench.World.Scopes.Remove("files:read");

        var failure = await Assert.ThrowsAsync<PlatformException>(
            () => bench.Get<ISlackClient>().DownloadAsync(new(bench.World.Address, "files/F1"), 1, default));

        Assert.Contains("did not hand over the file", failure.Message);
    }

    private static async Task<IEnumerable<CheckupFinding>> ProblemsAsync(AdapterBench bench) =>
        (await bench.Get<ICheckup>().ExamineAsync(default)).Where(finding => finding.Verdict is CheckupVerdict.Problem);
}
