using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using NodaTime;
using NodaTime.Testing;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Requests;
using TopicBot.Chat.Screens;
using TopicBot.Discord.StandIn;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Rounds.State;
using TopicBot.Testing.Chat;

namespace TopicBot.Discord.Tests.Support;

/// <summary>The adapter against the stand-in. Every test ends by checking for refusals, and for tokens in the log.</summary>
public abstract class AdapterTest : IAsyncLifetime
{
    private IHost host;

    protected FakeClock Clock { get; } = new(Instant.FromUtc(2027, 1, 11, 9, 0));

    /// <summary>The adapter's and the stand-in's three seconds pass only when a test moves this.</summary>
    protected FakeTimeProvider Time { get; } = new();

    protected DiscordChat Chat { get; private set; }

    protected DiscordStandIn Discord => Chat.Discord;

    protected Traffic Traffic => Discord.Traffic;

    protected User Ada { get; private set; }

    protected Dictionary<string, string> Settings { get; private set; }

    /// <summary>What the one refusal that this test provokes must contain.</summary>
    protected string ExpectedRefusal { get; set; }

    protected IHost Host => host ??= Build();

    protected IPlatform Platform => Host.Services.GetRequiredService<IPlatform>();

    protected ChannelAddress Place => new("discord", Discord.IdsOf(0).Server, Discord.IdsOf(0).Channel);

    private protected ScriptedDispatcher Dispatcher { get; } = new();

    private protected RecordingLogger Log { get; } = new();

    public async ValueTask InitializeAsync()
    {
        Chat = await DiscordChat.StartAsync(Clock, Time);
        Settings = new(Chat.Settings);
        Ada = await Chat.JoinAsync("Ada");
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await StopAsync();
        await Chat.DisposeAsync();
        Assert.DoesNotContain(Settings["Discord:Token"], Log.Text);
        Assert.DoesNotContain("interaction-token", Log.Text);
        Assert.Collection(Chat.Refusals, ExpectedRefusal is null ? [] : [refusal => Assert.Contains(ExpectedRefusal, refusal)]);
    }

    protected async Task StartAsync()
    {
        await Host.StartAsync();
        await Chat.WaitForBotAsync();
    }

    protected async Task StopAsync()
    {
        await (host?.StopAsync() ?? Task.CompletedTask);
        host?.Dispose();
        host = null;
    }

    /// <summary>What Ada sees when the bot gives this reply to a command.</summary>
    protected async Task<View> ShowAsync(ChatReply reply)
    {
        Dispatcher.Answer(reply);
        return await Chat.RunAsync(Ada, "help");
    }

    /// <summary>Once the dispatcher has that many requests, two seconds pass, by which time each must be answered.</summary>
    protected async Task ExpectAcknowledgementsAsync(int total)
    {
        await Eventually.True(() => Dispatcher.Requests.Count == total);
        Time.Advance(TimeSpan.FromSeconds(2));
        await Eventually.True(() => Traffic.Count(Routes.Answer) == total);
    }

    protected Task<string> PostAsync(Screen screen, string key = "key") => Platform.PostAsync(Place, key, screen, default);

    protected static async Task<string> FailsAsync(PlatformFailure expected, Task call)
    {
        var failure = await Assert.ThrowsAsync<PlatformException>(() => call);
        Assert.Equal(expected, failure.Failure);
        return failure.Message;
    }

    private IHost Build()
    {
        var builder = Microsoft.Extensions.Hosting.Host.CreateEmptyApplicationBuilder(new());
        builder.Configuration.AddInMemoryCollection(Settings);
        builder.Logging.AddProvider(Log).SetMinimumLevel(LogLevel.Trace);
        builder.Services.AddSingleton<IDispatcher>(Dispatcher).AddSingleton<TimeProvider>(Time).AddDiscord(builder.Configuration);
        return builder.Build();
    }
}
