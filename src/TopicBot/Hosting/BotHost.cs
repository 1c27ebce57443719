using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using NodaTime;
using TopicBot.Chat;
using TopicBot.Chat.Hosting;
using TopicBot.Discord;
using TopicBot.Health;
using TopicBot.Sandbox;
using TopicBot.Slack;
using TopicBot.Storage;

namespace TopicBot.Hosting;

internal static class BotHost
{
    // Long enough for a solve that has just begun. The compose file and the systemd unit wait longer still.
    private static readonly TimeSpan TimeToFinish = TimeSpan.FromSeconds(75);

    /// <summary>
    /// Puts the bot together, opening nothing until it is started. A bad setting is a <see cref="SetupException"/>.
    /// </summary>
    /// <param name="overrides">
    /// Every setting that is not to have its default. Neither a file nor the environment is read here,
    /// so that a test cannot pick up a real token.
    /// </param>
    /// <param name="adjust">Runs last. Without it, the bot's log and the sandbox's address go nowhere.</param>
    internal static IHost Build(
        IReadOnlyDictionary<string, string?> overrides, IClock clock, Action<IServiceCollection>? adjust = null)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Configuration.AddInMemoryCollection(overrides);
        var settings = new HostSettings(builder.Configuration);

        // Services stop in the reverse of this order: the platforms finish their answers before the rest goes.
        builder.Services
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeToFinish)
            .AddSingleton(clock)
            .AddSingleton(TextWriter.Null)
            .AddLogLevels(builder.Configuration)
            .AddMetricsExport(settings)
            .AddStorage(settings.UsesSandbox ? settings.SandboxStorage : settings.Storage, clock)
            .AddHealth(settings.HealthPort, clock)
            .AddChat(builder.Configuration)
            .AddPlatforms(settings, builder.Configuration, clock);
        adjust?.Invoke(builder.Services);
        return builder.Build();
    }

    /// <summary>Runs until asked to stop. If a part of the bot fails, the others are stopped and its failure is thrown.</summary>
    internal static async Task RunAsync(IHost host)
    {
        var stopping = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;

        // This opens the database. A host that fails to make its services cannot be stopped, and would hide why.
        var services = host.Services.GetServices<IHostedService>().ToList();
        try
        {
            await host.StartAsync(CancellationToken.None);
            await Task.Delay(Timeout.Infinite, stopping);
        }
        catch (OperationCanceledException) when (stopping.IsCancellationRequested)
        {
            // Asked to stop, perhaps while still starting.
        }
        finally
        {
            await host.StopAsync(CancellationToken.None);
        }

        foreach (var service in services.OfType<BackgroundService>())
        {
            if (service.ExecuteTask is { IsFaulted: true } failed)
            {
                await failed;
            }
        }
    }

    private static void AddPlatforms(
        this IServiceCollection services,
        HostSettings settings,
        IConfiguration configuration,
        IClock clock)
    {
        if (settings.UsesDiscord)
        {
            services.AddDiscord(configuration);
        }

        if (settings.UsesSlack)
        {
            services.AddSlack(configuration);
        }

        if (settings.UsesSandbox)
        {
            services.AddSandbox(configuration, clock);
        }
    }
}
