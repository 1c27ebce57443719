using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.Tests.Support;

namespace TopicBot.Discord.Tests;

public sealed class ConnectionTests : AdapterTest
{
    [Theory]
    [InlineData(null, true, 1)]
    [InlineData(4009, false, 2)]
    public async Task Gateway_Dropped_ComesBackAndFinishesWhatWasUnderWay(int? code, bool resumable, int sessions)
    {
        await StartAsync();
        var (solving, solved) = await BeginSlowCommandAsync();

        Discord.BeforeHello.Pause();
        await Discord.DropGatewayAsync(code, resumable);
        await Eventually.True(() => !Platform.IsConnected);
        solved.SetResult(Screens.Saying("Solved"));
        Assert.Equal("Solved", await solving);
        Discord.BeforeHello.Resume();
        await Chat.WaitForBotAsync();

        Assert.Equal("Back", (await ShowAsync(Screens.Saying("Back"))).Text);
        Assert.Equal((sessions, 1), (Discord.Sessions, Traffic.Count(Routes.Register)));
        await Eventually.True(() => Platform.IsConnected);
    }

    [Fact]
    public async Task Stop_DuringACommand_AnswersItFirst()
    {
        await StartAsync();
        var (solving, solved) = await BeginSlowCommandAsync();

        var stopping = Host.StopAsync();
        await Eventually.True(() => !Platform.IsConnected && !Discord.IsBotConnected);
        Assert.False(stopping.IsCompleted);
        solved.SetResult(Screens.Saying("Solved"));
        await stopping;

        Assert.Equal(1, Traffic.Count(Routes.Answer));
        Assert.Equal("Solved", await solving);
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public async Task Click_OnAScreenFromBeforeARestart_Works()
    {
        await StartAsync();
        var screen = await ShowAsync(Screens.WithButton);
        await StopAsync();
        await StartAsync();

        await Chat.UseAsync(Ada, screen, screen.Buttons[0]);

        Assert.Equal("rank:1", Dispatcher.Last<ClickRequest>().Route);
    }

    [Fact]
    public async Task Start_WhileDiscordIsDown_KeepsTrying()
    {
        Traffic.Fail(Routes.Me, Fault.BadGateway);

        await StartAsync();

        Assert.Contains("Trying again", Assert.Single(Log.Warnings));
        Assert.Equal("Done", (await Chat.RunAsync(Ada, "help")).Text);
    }

    [Fact]
    public async Task Start_WithABadToken_StopsAndSaysWhatToFix()
    {
        Settings["Discord:Token"] = "a.wrong.one";

        await Host.StartAsync();

        Assert.Contains("Reset Token", await ReasonForStoppingAsync());
        Assert.Equal(1, Traffic.Count(Routes.Me));
    }

    [Theory]
    [InlineData(4004, "Reset Token")]
    [InlineData(4011, "more Discord servers")]
    [InlineData(4014, "intents")]
    public async Task Gateway_ClosedForGood_StopsAndSaysWhatToFix(int code, string advice)
    {
        await StartAsync();

        await Discord.DropGatewayAsync(code);

        Assert.Contains(advice, await ReasonForStoppingAsync());
    }

    [Theory]
    [InlineData("Discord:Token", "Bot abc.def", "Discord__Token")]
    [InlineData("Discord:ApiUrl", "localhost:8080", "Discord__ApiUrl")]
    public async Task Start_WithAnUnusableSetting_NamesIt(string key, string value, string advice)
    {
        Settings[key] = value;

        Assert.Contains(advice, (await Assert.ThrowsAsync<SetupException>(() => Host.StartAsync())).Message);
    }

    private async Task<(Task<string> Answer, TaskCompletionSource<ChatReply> Work)> BeginSlowCommandAsync()
    {
        var work = new TaskCompletionSource<ChatReply>();
        Dispatcher.Script = _ => work.Task;
        async Task<string> AskAsync() => (await Chat.RunAsync(Ada, "help")).Text;
        var answer = AskAsync();
        await Eventually.True(() => !Dispatcher.Requests.IsEmpty);
        return (answer, work);
    }

    private async Task<string> ReasonForStoppingAsync()
    {
        var listening = Host.Services.GetServices<IHostedService>().OfType<BackgroundService>().Single().ExecuteTask;
        return (await Assert.ThrowsAsync<SetupException>(() => listening.WaitAsync(TimeSpan.FromMinutes(1)))).Message;
    }
}
