using TopicBot.Chat.Screens;
using TopicBot.Discord.StandIn;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Discord.Tests.Support;

namespace TopicBot.Discord.Tests;

public sealed class AnswerTests : AdapterTest
{
    [Fact]
    public async Task Click_OnAPrivateScreen_ReplacesItButNeverAPost()
    {
        await StartAsync();
        await PostAsync(Screens.WithButton);
        var (post, screen) = ((await Chat.PostsAsync())[0], await ShowAsync(Screens.WithButton));
        Dispatcher.Answer(Screens.Form);
        var (formFromPost, formFromScreen) =
            (await Chat.UseAsync(Ada, post, post.Buttons[0]), await Chat.UseAsync(Ada, screen, screen.Buttons[0]));
        Dispatcher.Answer(Screens.Saying("Your ranking"));

        Assert.True(DiscordChat.Replaced(screen, await Chat.UseAsync(Ada, screen, screen.Buttons[0])));
        Assert.True(DiscordChat.Replaced(screen, await Chat.SubmitAsync(Ada, formFromScreen)));
        Assert.False(DiscordChat.Replaced(post, await Chat.UseAsync(Ada, post, post.Buttons[0])));
        Assert.False(DiscordChat.Replaced(post, await Chat.SubmitAsync(Ada, formFromPost)));
        Assert.Equal("Menu", Assert.Single(await Chat.PostsAsync()).Text);
    }

    [Fact]
    public async Task Answer_WithFiles_AttachesThemEvenOnASecondAttempt()
    {
        await StartAsync();
        Traffic.Fail(Routes.EditAnswer, Fault.RateLimit(0.05), Fault.BadGateway);

        var answer = await ShowAsync(Screens.Saying("Export") with
        {
            Files =
            [
                new("Präsentation 1.csv", "text/csv", new byte[] { 1, 2 }),
                new("plan.ics", "text/calendar", new byte[] { 3 }),
            ],
        });

        Assert.Equal(["Pr_sentation_1.csv", "plan.ics"], answer.Files.Select(file => file.Name));
        Assert.Equal([[1, 2], [3]], answer.Files.Select(file => file.Content));
        Assert.Empty(await Chat.PostsAsync());
    }

    [Fact]
    public async Task Answer_WithAFileOverTheLimit_SaysSo()
    {
        await StartAsync();
        ExpectedRefusal = "too large";

        var answer = await ShowAsync(Screens.Saying("Export") with { Files = [new("big.csv", "text/csv", new byte[11 << 20])] });

        Assert.Contains("larger than Discord allows", answer.Text);
    }

    [Fact]
    public async Task Answer_MeetingTrouble_IsSentAgain()
    {
        await StartAsync();
        foreach (var fault in new[] { Fault.BadGateway, Fault.Hangup, Fault.RateLimit(0.05) })
        {
            Traffic.Fail(Routes.Answer, fault);
            Assert.Equal("Saved", (await ShowAsync(Screens.Saying("Saved"))).Text);
        }

        Assert.Equal(3, Dispatcher.Requests.Count);
    }

    [Fact]
    public async Task Answer_ThatArrivedDespiteA502_IsNotFollowedByAnApology()
    {
        await StartAsync();
        Traffic.Fail(Routes.Answer, Fault.BadGateway with { AfterEffect = true });
        ExpectedRefusal = "already been acknowledged";

        await ShowAsync(Screens.Saying("Saved"));
        await StopAsync();

        Assert.Equal((2, 0), (Traffic.Count(Routes.Answer), Traffic.Count(Routes.EditAnswer)));
        Assert.Empty(Log.Warnings);
    }

    [Fact]
    public async Task Answer_WhenTheDispatcherThrows_ShowsAReferenceToTheLog()
    {
        await StartAsync();
        Dispatcher.Script = _ => throw new InvalidOperationException("secret detail");

        var answer = await Chat.RunAsync(Ada, "help");

        Assert.DoesNotContain("secret detail", answer.Text);
        Assert.Contains($"Reference {answer.Text[^6..]}", Assert.Single(Log.Warnings));
    }

    [Fact]
    public async Task Clicks_OfAWholeClassOnABlockedDispatcher_AreAllAcknowledged()
    {
        await StartAsync();
        using var disk = new ManualResetEventSlim();
        Dispatcher.Script = _ =>
        {
            // Blocked threads of the pool would delay the acknowledgements, by more on a smaller machine.
            Assert.False(Thread.CurrentThread.IsThreadPoolThread);
            return Task.FromResult<ChatReply>(Screens.Saying($"Saved: {disk.Wait(TimeSpan.FromMinutes(2))}"));
        };

        var answers = Task.WhenAll(Enumerable.Range(0, 50).Select(_ => Chat.RunAsync(Ada, "help")));
        await ExpectAcknowledgementsAsync(total: 50);
        disk.Set();

        Assert.All(await answers, answer => Assert.Equal("Saved: True", answer.Text));
    }
}
