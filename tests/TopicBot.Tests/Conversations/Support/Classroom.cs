using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using NodaTime;
using NodaTime.Testing;
using TopicBot.Chat.Hosting;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Platforms;
using TopicBot.Discord.StandIn;
using TopicBot.Hosting;
using TopicBot.Slack.StandIn;
using TopicBot.Testing.Chat;
using TopicBot.Tests.Sandbox;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>
/// The whole bot in a channel, with an instructor and a clock. At the end, nothing may have been refused or have failed.
/// </summary>
internal sealed class Classroom : IAsyncDisposable
{
    /// <summary>The Monday before Europe's clocks go forward.</summary>
    public static readonly Instant Monday = Instant.FromUtc(2027, 3, 22, 9, 0);

    private readonly ScratchFolder folder = new();
    private readonly CountingTokens tokens = new();
    private IHost bot;
    private TimeSpan solvePatience;

    public FakeClock Clock { get; } = new(Monday);

    public ErrorLog Errors { get; } = new();

    public IChat Chat { get; private set; }

    public Actor Teacher { get; private set; }

    public string DatabasePath => folder["topicbot.db"];

    public IServiceProvider Services => bot.Services;

    /// <param name="solvePatience">How long a search is waited for; by default longer than any takes on a slow machine.</param>
    public static async Task<Classroom> StartAsync(Platform platform, TimeSpan? solvePatience = null)
    {
        var room = new Classroom { solvePatience = solvePatience ?? TimeSpan.FromSeconds(50) };
        room.Chat = platform switch
        {
            Platform.Discord => await DiscordChat.StartAsync(room.Clock),
            Platform.Slack => await SlackChat.StartAsync(room.Clock),
            Platform.Sandbox => await SandboxChat.StartAsync(room.Clock),
            _ => new BareChat(),
        };
        await room.StartBotAsync();
        room.Teacher = await room.Join("Dr. Rivera", instructor: true);
        return room;
    }

    public async Task<Actor> Join(string name, bool instructor = false, int workspace = 0, bool bot = false) =>
        new(Chat, await Chat.JoinAsync(name, instructor, workspace, bot));

    /// <summary>The channel, once the bot has done all that is due.</summary>
    public async Task<IReadOnlyList<View>> Posts(int workspace = 0)
    {
        await Settle();
        return Transcript.Note("channel", await Chat.PostsAsync(workspace));
    }

    /// <summary>The one post that says this.</summary>
    public async Task<View> Post(string words) => Assert.Single(await Posts(), post => post.Has(words));

    public async Task<IReadOnlyList<View>> DirectMessages(Actor reader)
    {
        await Settle();
        return Transcript.Note($"direct to {reader.Name}", await Chat.DirectMessagesAsync(reader.User));
    }

    /// <summary>All that notified someone, be it a direct message or a post that names them.</summary>
    public async Task<IReadOnlyList<View>> Notifications(Actor reader) =>
        [.. await DirectMessages(reader), .. (await Chat.PostsAsync()).Where(post => post.Pinged.Contains(reader.User.Id))];

    public Task Settle() => Services.GetRequiredService<IRoundWorker>().CatchUpAsync(CancellationToken.None);

    public async Task Wait(Duration time)
    {
        await Settle();
        Clock.Advance(time);
        await Settle();
    }

    public async Task Restart(Duration downtime = default, Action whileDown = null)
    {
        await StopBotAsync();
        Clock.Advance(downtime);
        whileDown?.Invoke();
        await StartBotAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await StopBotAsync();
        await Chat.DisposeAsync();
        folder.Dispose();
        if (Chat.Refusals.Concat(Errors.Entries).ToList() is { Count: > 0 } faults)
        {
            Assert.Fail(string.Join('\n', faults));
        }
    }

    private async Task StartBotAsync()
    {
        var limits = SolveQueueLimits.ForThisMachine with
        {
            Patience = TimeSpan.FromMinutes(1),
            PatienceWithSearch = solvePatience,
        };

        // The adapters' three seconds stand still, so a slow machine never turns an answer into a deferred one.
        void Watch(IServiceCollection services) => services
            .AddSingleton<ILoggerProvider>(Errors)
            .AddSingleton(TextWriter.Null)
            .AddSingleton<IRandomTokens>(tokens)
            .AddSingleton(limits)
            .AddSingleton<TimeProvider>(new FakeTimeProvider());

        bot = Chat is BareChat bare
            ? bare.BuildBot(Clock, Watch)
            : BotHost.Build(new Dictionary<string, string>(Chat.Settings) { ["Storage:Path"] = DatabasePath }, Clock, Watch);
        (Chat as SandboxChat)?.BotServices = bot.Services;
        await bot.StartAsync();
        await Chat.WaitForBotAsync();
        await Eventually.True(() => Services.GetServices<IPlatform>().All(platform => platform.IsConnected));
    }

    private async Task StopBotAsync()
    {
        await bot.StopAsync();
        await ((IAsyncDisposable)bot).DisposeAsync();
    }
}
