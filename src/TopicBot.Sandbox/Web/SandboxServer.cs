using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using TopicBot.Chat.Hosting;
using TopicBot.Sandbox.Chat;
using TopicBot.Sandbox.Shortcuts;

namespace TopicBot.Sandbox.Web;

internal sealed partial class SandboxServer(
    SandboxOptions options, SandboxApi api, ClockController time, TextWriter terminal, ILogger<SandboxServer> logger)
    : IHostedLifecycleService, IAsyncDisposable
{
    private WebApplication? app;

    /// <summary>Runs before any service starts, so that none of them sees the clock behind where it was left.</summary>
    public Task StartingAsync(CancellationToken cancellationToken)
    {
        time.Resume();
        return Task.CompletedTask;
    }

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        if (await TryListenAsync(options.Port, cancellationToken))
        {
            return;
        }

        if (!await TryListenAsync(0, cancellationToken))
        {
            throw new SetupException("The sandbox cannot listen on 127.0.0.1. Allow this program to, or connect a platform.");
        }

        await terminal.WriteLineAsync($"Port {options.Port} is not free, so the sandbox took another. Sandbox__Port sets it.");
    }

    public Task StartedAsync(CancellationToken cancellationToken) => terminal.WriteLineAsync($"""

          Try TopicBot in your browser:  {app!.Urls.Single()}/

          This is the sandbox, a chat on this computer only. Ctrl+C stops it.
          To connect Discord, set Discord__Token; for Slack, Slack__BotToken and Slack__AppToken.
          The steps are in docs/discord.md and docs/slack.md.

        """);

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => app?.StopAsync(cancellationToken) ?? Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public ValueTask DisposeAsync() => app?.DisposeAsync() ?? ValueTask.CompletedTask;

    private async Task<bool> TryListenAsync(int port, CancellationToken cancellation)
    {
        await DisposeAsync();
        app = Build(port);
        try
        {
            await app.StartAsync(cancellation);
            return true;
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            return false;
        }
    }

    private WebApplication Build(int port)
    {
        // An empty builder reads no configuration, so no ASPNETCORE_URLS can open the sandbox to the network.
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder.Services.AddRoutingCore()
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json => SandboxJson.Configure(json.SerializerOptions));

        var web = builder.Build();
        web.Use(SameOriginGuard.AdmitAsync).Use(ExplainFailureAsync).UseFileServer(new FileServerOptions
        {
            FileProvider = new EmbeddedFileProvider(typeof(SandboxServer).Assembly, "TopicBot.Sandbox.Page"),
        });
        api.Map(web);
        return web;
    }

    private async Task ExplainFailureAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (BadHttpRequestException error)
        {
            await Results.Text(error.Message, statusCode: error.StatusCode).ExecuteAsync(context);
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested)
        {
            LogFailure(logger, error, context.Request.Path);
            await Results.Text("The sandbox failed. Its terminal says why.", statusCode: 500).ExecuteAsync(context);
        }
    }

    [LoggerMessage(LogLevel.Error, "The sandbox failed to answer {Path}")]
    private static partial void LogFailure(ILogger logger, Exception error, PathString path);
}
