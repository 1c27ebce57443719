using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Discord.StandIn;

namespace TopicBot.Discord.Tests;

// These seconds are real, so nothing else in this process may take them.
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(SlowAnswerTests))]
public sealed class SlowAnswerTests() : AdapterTest(timed: true)
{
    [Fact]
    public async Task Answer_AfterThreeSeconds_StillArrivesWhateverWasAsked()
    {
        await StartAsync();
        await PostAsync(Screens.WithButton);
        var (post, screen, form) =
            ((await Chat.PostsAsync())[0], await ShowAsync(Screens.WithButton), await ShowAsync(Screens.Form));
        Dispatcher.Suggest = _ => new TaskCompletionSource<IReadOnlyList<PickerChoice>>().Task;
        Dispatcher.Script = request =>
        {
            // Blocks, as a solve does.
            Thread.Sleep(3200);
            return Task.FromResult<ChatReply>(request is CommandRequest { Name: "try" } ? Screens.Form : Screens.Saying("Solved"));
        };

        var (suggested, lateForm) = (Chat.SuggestAsync(Ada, "try", ("topic", "a")), Chat.RunAsync(Ada, "try"));
        var answers = await Task.WhenAll(
            Chat.RunAsync(Ada, "help"),
            Chat.UseAsync(Ada, post, post.Buttons[0]),
            Chat.UseAsync(Ada, screen, screen.Buttons[0]),
            Chat.SubmitAsync(Ada, form));

        Assert.All(answers, answer => Assert.Equal("Solved", answer.Text));
        Assert.Equal([false, false, true, false], answers.Select(answer => DiscordChat.Replaced(screen, answer)));
        Assert.Equal("Menu", Assert.Single(await Chat.PostsAsync()).Text);
        Assert.Empty(await suggested);
        Assert.Equal("New round", Assert.Single((await lateForm).Buttons).Label);
    }
}
