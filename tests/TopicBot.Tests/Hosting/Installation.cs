using System.Net.NetworkInformation;
using NodaTime;
using NodaTime.Testing;
using TopicBot.Discord.StandIn;
using TopicBot.Hosting;
using TopicBot.Slack.StandIn;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Hosting;

/// <summary>An operator's settings, with the database in a scratch folder and the platforms on loopback.</summary>
internal sealed class Installation : IAsyncDisposable
{
    // Below the range that systems hand out by themselves, so that no other socket takes the port before the bot does.
    private static int lastPort = Random.Shared.Next(10_000, 19_000);

    private readonly List<IChat> chats = [];
    private BotProcess running;

    public Installation() => Settings = new() { ["Storage:Path"] = Folder["topicbot.db"], ["Sandbox:Port"] = "0" };

    public ScratchFolder Folder { get; } = new();

    /// <summary>For a bot in this process. The real one has the real clock.</summary>
    public FakeClock Clock { get; } = new(Instant.FromUtc(2027, 1, 15, 9, 0));

    public Dictionary<string, string> Settings { get; }

    public static int FreePort()
    {
        var taken = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        var port = Interlocked.Increment(ref lastPort);
        return taken.Any(listener => listener.Port == port) ? FreePort() : port;
    }

    public async Task<DiscordChat> AddDiscordAsync() => Add(await DiscordChat.StartAsync(LocalMachine.Clock));

    public async Task<SlackChat> AddSlackAsync() => Add(await SlackChat.StartAsync(LocalMachine.Clock));

    /// <summary>Starts the real bot, and waits until it is on every platform.</summary>
    public async Task<BotProcess> StartAsync()
    {
        Kill();
        running = new(Settings);
        await Task.WhenAll(chats.Select(chat => chat.WaitForBotAsync()));
        return running;
    }

    public async Task StopAsync()
    {
        running.Terminate();
        Assert.True(await running.ExitAsync() == 0, running.Errors);
    }

    public void Kill()
    {
        running?.Dispose();
        running = null;

        // Slack's end might otherwise take the dead link for that of the next bot.
        chats.OfType<SlackChat>().ToList().ForEach(slack => slack.CutLink());
    }

    public Task<(int Code, string Output, string Errors)> RunAsync(params string[] arguments) =>
        BotProcess.RunAsync(Settings, arguments);

    public async ValueTask DisposeAsync()
    {
        Kill();
        await Task.WhenAll(chats.Select(chat => chat.DisposeAsync().AsTask()));
        Folder.Dispose();
        Assert.Empty(chats.SelectMany(chat => chat.Refusals));
    }

    private T Add<T>(T chat) where T : IChat
    {
        chats.Add(chat);
        foreach (var (key, value) in chat.Settings)
        {
            Settings[key] = value;
        }

        return chat;
    }
}
