using System.Collections.Concurrent;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using NodaTime;
using NodaTime.Testing;
using TopicBot.Chat;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using TopicBot.Slack.Setup;
using TopicBot.Slack.StandIn;
using TopicBot.Slack.StandIn.Server;
using TopicBot.Storage;
using TopicBot.Testing.Chat;

namespace TopicBot.Slack.Tests.Support;

/// <summary>The adapter, unmodified, between the stand-in and a dispatcher that says what the test tells it to.</summary>
internal sealed class AdapterBench : IDispatcher, IAsyncDisposable
{
    private readonly ConcurrentQueue<ChatRequest> requests = [];
    private IHost host;
    private ScratchFolder folder;
    private Func<ChatRequest, Task<ChatReply>> script = _ => Task.FromResult<ChatReply>(Says("Done."));

    public FakeClock Clock { get; } = new(Instant.FromUtc(2027, 1, 11, 9, 0));

    /// <summary>The adapter's and the stand-in's three seconds pass only when a test moves this.</summary>
    public FakeTimeProvider Time { get; } = new();

    public SlackChat Chat { get; private set; }

    public User Ada { get; private set; }

    public RecordingLogger Log { get; } = new();

    public World World => Chat.World;

    public FaultPlan Faults => Chat.Server.Faults;

    public SocketModeServer Sockets => Chat.Server.Sockets;

    public Channel Channel => Chat.Channels[0];

    public ChannelAddress Place => new("slack", "T0", Channel.Id);

    public IPlatform Platform => Get<IPlatform>();

    public Task Listening => ((BackgroundService)Get<IHostedService>()).ExecuteTask;

    public IReadOnlyList<ChatRequest> Requests => [.. requests];

    public IReadOnlyList<CommandSpec> Commands => [];

    public static Screen Says(string text) => new(new Paragraph(RichText.Sentence(text)));

    /// <summary>Puts it together without connecting.</summary>
    public static Task<AdapterBench> CreateAsync(params (string Name, string Value)[] settings) =>
        CreateAsync(settings, (bench, builder) => builder.Services.AddSingleton<IDispatcher>(bench));

    /// <summary>The same, with the real bot in the place of the script.</summary>
    public static Task<AdapterBench> CreateWithCoreAsync() => CreateAsync([], (bench, builder) => builder.Services
        .AddStorage(new((bench.folder = new())["topicbot.db"], KeepBackups: 1), bench.Clock)
        .AddChat(builder.Configuration));

    private static async Task<AdapterBench> CreateAsync(
        (string Name, string Value)[] settings, Action<AdapterBench, HostApplicationBuilder> addDispatcher)
    {
        var bench = new AdapterBench();
        bench.Chat = await SlackChat.StartAsync(bench.Clock, bench.Time);
        bench.Ada = await bench.Chat.JoinAsync("Ada Lovelace");
        var builder = Host.CreateEmptyApplicationBuilder(new());
        builder.Configuration.AddInMemoryCollection(bench.Chat.Settings)
            .AddInMemoryCollection(settings.ToDictionary(setting => $"Slack:{setting.Name}", setting => setting.Value));
        builder.Logging.SetMinimumLevel(LogLevel.Trace).AddProvider(bench.Log);
        addDispatcher(bench, builder);
        builder.Services.AddSingleton<IClock>(bench.Clock).AddSingleton<TimeProvider>(bench.Time).AddSlack(builder.Configuration);
        bench.host = builder.Build();

        // A machine that stalls must not look like a dead link.
        bench.Get<SlackSettings>().PingInterval = TimeSpan.FromHours(1);
        return bench;
    }

    public static async Task<AdapterBench> StartAsync(params (string Name, string Value)[] settings)
    {
        var bench = await CreateAsync(settings);
        await bench.RunAsync();
        await Eventually.True(() => bench.Platform.IsConnected);
        return bench;
    }

    public T Get<T>() => host.Services.GetRequiredService<T>();

    public Task RunAsync() => host.StartAsync();

    public Task StopAsync() => host.StopAsync();

    public void Answer(ChatReply reply) => Answer(_ => Task.FromResult(reply));

    public void Answer(Func<ChatRequest, Task<ChatReply>> with) => script = with;

    /// <summary>Has Ada run a command, to which this is the answer.</summary>
    public Task<View> ShowAsync(ChatReply reply)
    {
        Answer(reply);
        return Chat.RunAsync(Ada, "any");
    }

    public async Task<View> PostAsync(Screen screen)
    {
        await Platform.PostAsync(Place, "menu", screen, default);
        return (await Chat.PostsAsync())[^1];
    }

    public Task<ChatReply> HandleAsync(ChatRequest request, CancellationToken cancellation)
    {
        requests.Enqueue(request);
        return script(request);
    }

    public Task<IReadOnlyList<PickerChoice>> SuggestAsync(CommandRequest soFar, string option, CancellationToken cancellation) =>
        throw new NotSupportedException("Slack completes nothing as it is typed.");

    /// <summary>
    /// Every test ends by checking that the log holds no token and, unless it took them, that Slack saw no mistakes.
    /// </summary>
    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        host.Dispose();
        folder?.Dispose();
        await Chat.DisposeAsync();
        Assert.Empty(Chat.Refusals);
        Assert.DoesNotContain(Log.Lines, line => line.Contains("-stand-in", StringComparison.Ordinal));
    }

    public IReadOnlyList<string> TakeMistakes() => Chat.Locked(() =>
    {
        var mistakes = World.Mistakes.ToList();
        World.Mistakes.Clear();
        return mistakes;
    });
}
