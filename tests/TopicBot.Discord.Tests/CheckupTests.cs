using Microsoft.Extensions.DependencyInjection;
using TopicBot.Chat.Hosting;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.Tests.Support;

namespace TopicBot.Discord.Tests;

public sealed class CheckupTests : AdapterTest
{
    [Fact]
    public async Task Examine_AGoodSetup_GivesTheInviteLinkAndChangesNothing()
    {
        var findings = await ExamineAsync();

        Assert.All(findings, finding => Assert.Equal(CheckupVerdict.Fine, finding.Verdict));
        Assert.Matches(
            @"authorize\?client_id=\d+&scope=bot\+applications.commands&permissions=343597501440$", findings[^1].Detail);
        Assert.Equal((0, 0), (Traffic.Count(Routes.Register), Discord.Sessions));
    }

    [Theory]
    [InlineData("a.wrong.one")]
    [InlineData("\"in.quotes\"")]
    public Task Examine_ABadToken_SaysHowToGetOne(string token)
    {
        Settings["Discord:Token"] = token;
        return FindsAsync(CheckupVerdict.Problem, "Reset Token");
    }

    [Fact]
    public Task Examine_WithoutTheMembersIntent_Warns()
    {
        Discord.Portal.MembersIntent = false;
        return FindsAsync(CheckupVerdict.Warning, "turn on Server Members Intent");
    }

    [Fact]
    public Task Examine_WithAnInteractionsEndpoint_SaysToEmptyIt()
    {
        Discord.Portal.InteractionsEndpoint = "https://example.org/interactions";
        return FindsAsync(CheckupVerdict.Problem, "empty Interactions Endpoint URL");
    }

    [Fact]
    public Task Examine_InNoServer_WarnsWithTheInviteLink()
    {
        Discord.RemoveBotFromServers();
        return FindsAsync(CheckupVerdict.Warning, "oauth2/authorize");
    }

    [Fact]
    public Task Examine_WhileDiscordIsDown_BlamesTheConnection()
    {
        Traffic.Fail(Routes.Me, Fault.BadGateway);
        return FindsAsync(CheckupVerdict.Problem, "Check this computer's network");
    }

    private Task<IReadOnlyList<CheckupFinding>> ExamineAsync() =>
        Host.Services.GetRequiredService<ICheckup>().ExamineAsync(default);

    private async Task FindsAsync(CheckupVerdict verdict, string advice)
    {
        var finding = Assert.Single(await ExamineAsync(), finding => finding.Verdict is not CheckupVerdict.Fine);
        Assert.Equal(verdict, finding.Verdict);
        Assert.Contains(advice, finding.Detail);
        Assert.DoesNotContain(Settings["Discord:Token"], finding.Detail);
    }
}
