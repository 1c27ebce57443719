using System.Collections.Concurrent;
using System.Net;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using TopicBot.Discord.StandIn.Api;
using TopicBot.Health;
using TopicBot.Hosting;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Hosting;

public sealed class MonitoringTests : IAsyncDisposable
{
    private readonly Installation site = new();

    public ValueTask DisposeAsync() => site.DisposeAsync();

    [Fact]
    public async Task Log_OfARoundWithMishapsAtItsMostVerbose_IsJsonWithNoTokenNameOrTopic()
    {
        var (discord, slack) = (await site.AddDiscordAsync(), await site.AddSlackAsync());
        discord.Discord.Traffic.Fail(Routes.Answer, Fault.BadGateway);
        discord.Discord.Traffic.Fail(Routes.Post, Fault.Hangup);
        site.Settings["Logging:LogLevel:Default"] = "Trace";
        var bot = await site.StartAsync();

        await Task.WhenAll(PlayAsync(discord), PlayAsync(slack));
        await site.StopAsync();

        var messages = bot.Errors.Split('\n').Select(line => (string)JsonNode.Parse(line)["Message"]).ToList();
        Assert.Contains("Connected to Slack.", messages);
        Assert.Contains(messages, message => message.Contains("did not get through"));
        string[] secrets =
        [
            site.Settings["Discord:Token"],
            "xoxb-",
            "xapp-",
            "interaction-token",
            "/respond/",
            "/link/",
            "Lovelace",
            "Subject 0",
            "T000",
        ];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, bot.Errors + bot.Output));
    }

    [Fact]
    public async Task Metrics_WithAnEndpointSet_ArriveThere()
    {
        ConcurrentQueue<string> received = [];
        await using var collector = await StartCollectorAsync(received);
        site.Settings["OTEL_EXPORTER_OTLP_ENDPOINT"] = collector.Urls.Single();
        site.Settings["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        var chat = await site.AddSlackAsync();
        await site.StartAsync();

        await PlayAsync(chat);
        await site.StopAsync();

        string[] names =
        [
            "topicbot.request.duration", "topicbot.solve.duration", "topicbot.platform.connected", "dotnet.process.cpu.time",
        ];
        Assert.All(names, name => Assert.Contains(received, export =>
            export.StartsWith("/v1/metrics", StringComparison.Ordinal) && export.Contains(name)));
    }

    [Fact]
    public async Task HealthCommand_WithTheBotRunningAndStopped_ExitsWith0And1()
    {
        site.Settings["Health:Port"] = $"{Installation.FreePort()}";
        await site.AddSlackAsync();
        await site.StartAsync();

        Assert.Equal((0, "Healthy", ""), await site.RunAsync("health"));
        await site.StopAsync();
        Assert.Matches(@"^\(1, Unhealthy: no answer", (await site.RunAsync("health")).ToString());
    }

    // In this process, so that the two minutes can pass on a fake clock.
    [Fact]
    public async Task Health_WhileALinkStaysDown_FailsAfterTwoMinutesAndRecovers()
    {
        var (port, chat) = (Installation.FreePort(), await site.AddDiscordAsync());
        site.Settings["Health:Port"] = $"{port}";
        chat.Discord.Traffic.Fail(Routes.Me, [.. Enumerable.Repeat(Fault.BadGateway, 100)]);
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        async Task<HttpStatusCode> AskAsync() => (await http.GetAsync(HealthEndpoint.Address(port))).StatusCode;
        using var bot = BotHost.Build(site.Settings, site.Clock);
        await bot.StartAsync();

        Assert.Equal(HttpStatusCode.OK, await AskAsync());
        site.Clock.AdvanceSeconds(119);
        Assert.Equal(HttpStatusCode.OK, await AskAsync());
        site.Clock.AdvanceSeconds(1);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, await AskAsync());
        Assert.Equal((1, "Unhealthy: no link to discord", ""), await site.RunAsync("health"));

        chat.Discord.Traffic.Recover();
        await Eventually.True(async () => await AskAsync() is HttpStatusCode.OK);
        await bot.StopAsync();
    }

    private static async Task PlayAsync(IChat chat)
    {
        var (round, ada) =
            (new PlainRound(chat, await chat.JoinAsync("Grace", instructor: true), "Seminar"),
                await chat.JoinAsync("Ada Lovelace"));
        await round.PickAsync(ada, await round.PressAsync(ada, await round.OpenAsync(topics: 4, seats: 1), "Rank topics"), 2);
        await round.PressAsync(round.Instructor, await round.SolveAsync(), "Announce");
        await round.WaitForPostAsync("My result");
    }

    private static async Task<WebApplication> StartCollectorAsync(ConcurrentQueue<string> received)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        var collector = builder.Build();

        // Protobuf keeps a metric's name as plain text.
        collector.Run(async context =>
            received.Enqueue(context.Request.Path + await new StreamReader(context.Request.Body).ReadToEndAsync()));
        await collector.StartAsync();
        return collector;
    }
}
