using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using TopicBot.Chat.Hosting;
using TopicBot.Health;

namespace TopicBot.Hosting;

internal static class TelemetryServices
{
    private const string Timestamp = "yyyy-MM-dd'T'HH:mm:ss.fff'Z'";

    public static IServiceCollection AddLogLevels(this IServiceCollection services, IConfiguration configuration)
    {
        var section = configuration.GetSection("Logging");
        foreach (var (key, value) in section.AsEnumerable())
        {
            if (key.Contains(":LogLevel:", StringComparison.OrdinalIgnoreCase) && !IsLevel(value))
            {
                var levels = string.Join(", ", Enum.GetNames<LogLevel>());
                throw new SetupException($"{HostSettings.Variable(key)} is \"{value}\". Set it to one of {levels}.");
            }
        }

        return services.AddLogging(logging => logging
            .AddFilter("Microsoft", LogLevel.Warning)
            .AddFilter("Polly", LogLevel.Error)
            .AddConfiguration(section)
            // A request's address can be a secret, as the one for answering an interaction is.
            .AddFilter("System.Net.Http", LogLevel.None)
            // What the host would log with a stack trace is thrown to the command, which reports it once.
            .AddFilter("Microsoft.Extensions.Hosting", LogLevel.None));
    }

    /// <summary>Logs to standard error: plain lines for a person at a terminal, and JSON for whatever else reads it.</summary>
    public static IServiceCollection AddConsoleLog(this IServiceCollection services, IConfiguration configuration)
    {
        var format = configuration["Logging:Console:FormatterName"];
        if (string.IsNullOrEmpty(format))
        {
            format = Console.IsErrorRedirected ? ConsoleFormatterNames.Json : ConsoleFormatterNames.Simple;
        }

        return services.AddLogging(logging => logging
            .AddJsonConsole(json =>
            {
                json.TimestampFormat = Timestamp;
                json.UseUtcTimestamp = true;
            })
            .AddSimpleConsole(plain =>
            {
                plain.TimestampFormat = "HH:mm:ss ";
                plain.SingleLine = true;
            })
            .AddConsole(console =>
            {
                console.FormatterName = format;
                console.LogToStandardErrorThreshold = LogLevel.Trace;
            }));
    }

    public static IServiceCollection AddMetricsExport(this IServiceCollection services, HostSettings settings)
    {
        if (settings.ExportsMetrics)
        {
            services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService("topicbot").AddEnvironmentVariableDetector())
                .WithMetrics(metrics => metrics.AddMeter(ConnectionMonitor.MeterName, "System.Runtime").AddOtlpExporter());
        }

        return services;
    }

    private static bool IsLevel(string? text) =>
        string.IsNullOrEmpty(text) || Enum.TryParse<LogLevel>(text, ignoreCase: true, out _);
}
