using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Discord.StandIn;
using TopicBot.Discord.Tests.Support;

namespace TopicBot.Discord.Tests;

public sealed class SlowAnswerTests : AdapterTest
{
    [Fact]
    public async Task Answer_AfterThreeSeconds_StillArrivesWhateverWasAsked()
    {
        await StartAsync();
        await PostAsync(Screens.WithButton);
        var (post, screen, form) =
            ((await Chat.PostsAsync())[0], await ShowAsync(Screens.WithButton), await ShowAsync(Screens.Form));
        using var solved = new ManualResetEventSlim();
        Dispatcher.Suggest = _ => new TaskCompletionSource<IReadOnlyList<PickerChoice>>().Task;
        Dispatcher.Script = request =>
        {
            // Blocks, as a solve does.
            solved.Wait(TimeSpan.FromMinutes(2));
            return Task.FromResult<ChatReply>(
                request is CommandRequest { Name: "try" } ? Screens.Form : Screens.Saying("Solved"));
        };

        var (suggested, lateForm) = (Chat.SuggestAsync(Ada, "try", ("topic", "a")), Chat.RunAsync(Ada, "try"));
        var answering = Task.WhenAll(
            Chat.RunAsync(Ada, "help"),
            Chat.UseAsync(Ada, post, post.Buttons[0]),
            Chat.UseAsync(Ada, screen, screen.Buttons[0]),
            Chat.SubmitAsync(Ada, form));
        await ExpectAcknowledgementsAsync(total: 2 + 6);
        Time.Advance(TimeSpan.FromSeconds(10));
        solved.Set();
        var answers = await answering;

        Assert.All(answers, answer => Assert.Equal("Solved", answer.Text));
        Assert.Equal([false, false, true, false], answers.Select(answer => DiscordChat.Replaced(screen, answer)));
        Assert.Equal("Menu", Assert.Single(await Chat.PostsAsync()).Text);
        Assert.Empty(await suggested);
        Assert.Equal("New round", Assert.Single((await lateForm).Buttons).Label);
    }
}
