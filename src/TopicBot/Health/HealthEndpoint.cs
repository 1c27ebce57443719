using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using TopicBot.Chat.Hosting;

namespace TopicBot.Health;

/// <summary>Answers <c>GET /health</c> on loopback: 200, or 503 while a platform's link stays down.</summary>
internal sealed class HealthEndpoint(int port, ConnectionMonitor links) : IHostedService, IAsyncDisposable
{
    private const string Route = "/health";

    private readonly WebApplication app = Build(port, links);

    public static Uri Address(int port) => new($"http://{IPAddress.Loopback}:{port}{Route}");

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            await app.StartAsync(cancellationToken);
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            throw new SetupException($"Health__Port is {port}, which is taken or not allowed. Set it to another.", failure);
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => app.StopAsync(cancellationToken);

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static WebApplication Build(int port, ConnectionMonitor links)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder.Services.AddRoutingCore();
        var app = builder.Build();
        app.MapGet(Route, context => Report(links.FindLost()).ExecuteAsync(context));
        return app;
    }

    private static IResult Report(IReadOnlyList<string> lost)
    {
        if (lost.Count == 0)
        {
            return Results.Text("Healthy");
        }

        var text = $"Unhealthy: no link to {string.Join(" or ", lost)}";
        return Results.Text(text, statusCode: StatusCodes.Status503ServiceUnavailable);
    }
}
