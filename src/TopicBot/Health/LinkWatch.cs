using System.Diagnostics.Metrics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using NodaTime;
using TopicBot.Chat.Platforms;
using TopicBot.Hosting;

namespace TopicBot.Health;

/// <summary>
/// Notices when a platform's link stays down. Links drop and mend themselves routinely, so a short gap is no fault.
/// </summary>
internal sealed partial class LinkWatch(
    IEnumerable<IPlatform> platforms, IClock clock, IMeterFactory meters, ILogger<LinkWatch> logger) : BackgroundService
{
    private static readonly Duration Patience = Duration.FromMinutes(2);
    private static readonly TimeSpan Pace = TimeSpan.FromSeconds(5);

    private readonly Lock gate = new();
    private readonly Dictionary<string, Instant> downSince = [];
    private readonly HashSet<string> lost = [];

    /// <summary>The names of the platforms whose link has been down for too long.</summary>
    public IReadOnlyList<string> FindLost()
    {
        lock (gate)
        {
            foreach (var platform in platforms)
            {
                Observe(platform, clock.GetCurrentInstant());
            }

            return [.. lost];
        }
    }

    public override Task StartAsync(CancellationToken cancellationToken)
    {
        meters.Create(Telemetry.MeterName).CreateObservableGauge(
            "topicbot.platform.connected",
            () => platforms.Select(platform =>
                new Measurement<int>(
                    platform.IsConnected ? 1 : 0, KeyValuePair.Create<string, object?>("platform", platform.Name))),
            description: "1 while the link to the platform is up");
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Pace);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            FindLost();
        }
    }

    private void Observe(IPlatform platform, Instant now)
    {
        if (platform.IsConnected)
        {
            downSince.Remove(platform.Name);
            lost.Remove(platform.Name);
        }
        else if (!downSince.TryAdd(platform.Name, now) && now - downSince[platform.Name] >= Patience && lost.Add(platform.Name))
        {
            LogLost(platform.Name, downSince[platform.Name]);
        }
    }

    [LoggerMessage(LogLevel.Error, "The link to {Platform} has been down since {Since}")]
    private partial void LogLost(string platform, Instant since);
}
