using System.Diagnostics.Metrics;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using NodaTime;
using TopicBot.Chat.Platforms;

namespace TopicBot.Health;

/// <summary>
/// Notices when a platform's link stays down. Links drop and mend themselves routinely, so a short gap is no fault.
/// </summary>
internal sealed partial class ConnectionMonitor(
    IEnumerable<IPlatform> platforms, IClock clock, IMeterFactory meters, ILogger<ConnectionMonitor> logger) : BackgroundService
{
    /// <summary>The meter that the whole bot reports to.</summary>
    public const string MeterName = "TopicBot";

    private static readonly Duration LongestGap = Duration.FromMinutes(2);
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(5);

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
        meters.Create(MeterName).CreateObservableGauge(
            "topicbot.platform.connected",
            () => platforms.Select(Measure),
            description: "1 while the link to the platform is up");
        return base.StartAsync(cancellationToken);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(PollInterval);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            FindLost();
        }
    }

    private static Measurement<int> Measure(IPlatform platform) =>
        new(platform.IsConnected ? 1 : 0, KeyValuePair.Create<string, object?>("platform", platform.Name));

    private void Observe(IPlatform platform, Instant now)
    {
        if (platform.IsConnected)
        {
            downSince.Remove(platform.Name);
            lost.Remove(platform.Name);
            return;
        }

        downSince.TryAdd(platform.Name, now);
        var since = downSince[platform.Name];
        if (now - since >= LongestGap && lost.Add(platform.Name))
        {
            LogLost(platform.Name, since);
        }
    }

    [LoggerMessage(LogLevel.Error, "The link to {Platform} has been down since {Since}")]
    private partial void LogLost(string platform, Instant since);
}
