using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using NodaTime;
using TopicBot.Slack.StandIn.Api;

namespace TopicBot.Slack.StandIn.Server;

/// <summary>Slack on loopback: it refuses what Slack documents that it refuses, and keeps a list of the app's mistakes.</summary>
internal sealed class SlackServer : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly ApiEndpoint api;
    private readonly UrlEndpoints sides;

    private SlackServer(IClock clock, TimeProvider deadlineTime)
    {
        World = new(clock, deadlineTime);
        Faults = new(World);
        Sockets = new(World);
        api = new(World, Faults, Sockets);
        sides = new(World, Faults);

        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        app = builder.Build();
        app.UseWebSockets(new() { KeepAliveInterval = TimeSpan.FromSeconds(10) });
        app.Run(RouteAsync);
    }

    public World World { get; }

    public FaultPlan Faults { get; }

    public SocketModeServer Sockets { get; }

    public Uri ApiUrl => new(World.Address, "api/");

    public static async Task<SlackServer> StartAsync(IClock clock, TimeProvider deadlineTime)
    {
        var server = new SlackServer(clock, deadlineTime);
        await server.app.StartAsync();
        server.World.Address = new(server.app.Urls.Single());
        return server;
    }

    public async ValueTask DisposeAsync()
    {
        Sockets.Cut();
        await app.StopAsync(new CancellationToken(canceled: true));
        await app.DisposeAsync();
    }

    private Task RouteAsync(HttpContext context) => context.Request.Path.Value?.Split('/') switch
    {
        [_, "api", var method] => api.CallAsync(context, method),
        [_, "link", var ticket] => Sockets.ServeAsync(context, ticket),
        [_, "respond", var id] => sides.RespondAsync(context, id),
        [_, "upload", var id] => sides.UploadAsync(context, id),
        [_, "files", var id] => sides.DownloadAsync(context, id),
        _ => context.ReplyAsync(StatusCodes.Status404NotFound, "no such page"),
    };
}
