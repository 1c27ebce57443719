using TopicBot.Discord.StandIn.Api;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Hosting;

/// <summary>The real program, as an operator starts, stops, backs up and restores it.</summary>
public sealed class ProcessTests : IAsyncDisposable
{
    private readonly Installation site = new();

    public ValueTask DisposeAsync() => site.DisposeAsync();

    [Fact]
    public async Task Start_WithABadToken_ExitsWithTheFixAndNoStackTrace()
    {
        await site.AddDiscordAsync();
        site.Settings["Discord:Token"] = "a.mistaken.token";

        var (code, _, errors) = await site.RunAsync();

        Assert.Equal(1, code);
        Assert.Contains("press Reset Token", errors);
        Assert.DoesNotMatch("mistaken|Exception", errors);
    }

    [Fact]
    public async Task SecondProcess_OnTheSameFile_ExitsAndTheFirstCarriesOn()
    {
        var chat = await site.AddDiscordAsync();
        await site.StartAsync();

        var (second, backup) = (await site.RunAsync(), await site.RunAsync("backup"));

        Assert.Equal((1, 1), (second.Code, backup.Code));
        Assert.Matches("^The database .*topicbot.db is in use by another process.*Stop that one first.*$", second.Errors);
        Assert.Contains("Stop the bot first", backup.Errors);
        Assert.Equal(1, chat.Discord.Sessions);
        Assert.StartsWith("Draft: Seminar", (await (await RoundAsync(chat)).DraftAsync(topics: 4, seats: 1)).Text);
    }

    [Fact]
    public async Task Restore_OfABackup_BringsBackThePicksOfThatMoment()
    {
        var chat = await site.AddSlackAsync();
        var (round, ada) = (await RoundAsync(chat), await chat.JoinAsync("Ada"));
        await site.StartAsync();
        var screen = await round.PickAsync(
            ada, await round.PressAsync(ada, await round.OpenAsync(topics: 4, seats: 1), "Rank topics"), 1);
        site.Kill();

        var backup = await site.RunAsync("backup");
        await site.StartAsync();
        Assert.Equal([1, 2], PlainRound.Ranked(await round.PickAsync(ada, screen, 2)));
        site.Kill();
        var newest = (await site.RunAsync("restore")).Output.Split('\n')[0];
        var restore = await site.RunAsync("restore", newest);
        await site.StartAsync();

        Assert.Equal((0, $"Backed up to {newest}", 0), (backup.Code, backup.Output, restore.Code));
        Assert.Equal([1], PlainRound.Ranked(await chat.RunAsync(ada, "mine")));
        Assert.Contains(site.Folder["topicbot-replaced-1.db"], restore.Output);
    }

    [Fact]
    public async Task Sigterm_WhileAPostIsOnItsWay_SeesItThroughAndRecordsIt()
    {
        var chat = await site.AddDiscordAsync();
        var (round, traffic) = (await RoundAsync(chat), chat.Discord.Traffic);
        traffic.BeforePostReply.Pause();
        await site.StartAsync();
        await round.PressAsync(round.Instructor, await round.DraftAsync(topics: 4, seats: 1), "Post the menu");
        await Eventually.True(() => traffic.BeforePostReply.IsReached);

        var stopping = site.StopAsync();
        await Eventually.True(() => !chat.Discord.IsBotConnected);
        traffic.BeforePostReply.Resume();
        await stopping;

        Assert.Single(await chat.PostsAsync());
        await site.StartAsync();
        await chat.RunAsync(round.Instructor, "close");
        await round.WaitForPostAsync("My ranking");
        Assert.Equal((1, 0), (traffic.Count(Routes.Post), traffic.Count(Routes.History)));
    }

    private static async Task<PlainRound> RoundAsync(IChat chat) =>
        new(chat, await chat.JoinAsync("Grace", instructor: true), "Seminar");
}
