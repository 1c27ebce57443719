using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using TopicBot.Chat.Hosting;

namespace TopicBot.Hosting;

internal static class Telemetry
{
    public const string MeterName = "TopicBot";

    private const string Timestamp = "yyyy-MM-dd'T'HH:mm:ss.fff'Z'";

    public static IServiceCollection AddLogLevels(this IServiceCollection services, IConfiguration configuration)
    {
        var section = configuration.GetSection("Logging");
        var levels = section.AsEnumerable().Where(setting =>
            setting.Key.Contains(":LogLevel:", StringComparison.OrdinalIgnoreCase));
        if (levels.FirstOrDefault(level => !IsLevel(level.Value)) is { Key: { } key } bad)
        {
            throw new SetupException(
                $"{Settings.Variable(key)} is \"{bad.Value}\". Set it to one of {string.Join(", ", Enum.GetNames<LogLevel>())}.");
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
        var format = configuration["Logging:Console:FormatterName"] is { Length: > 0 } chosen ? chosen
            : Console.IsErrorRedirected ? ConsoleFormatterNames.Json
            : ConsoleFormatterNames.Simple;
        return services.AddLogging(logging => logging
            .AddJsonConsole(json => (json.TimestampFormat, json.UseUtcTimestamp) = (Timestamp, true))
            .AddSimpleConsole(plain => (plain.TimestampFormat, plain.SingleLine) = ("HH:mm:ss ", true))
            .AddConsole(console => (console.FormatterName, console.LogToStandardErrorThreshold) = (format, LogLevel.Trace)));
    }

    public static IServiceCollection AddMetricsExport(this IServiceCollection services, Settings settings)
    {
        if (settings.ExportsMetrics)
        {
            services.AddOpenTelemetry()
                .ConfigureResource(resource => resource.AddService("topicbot").AddEnvironmentVariableDetector())
                .WithMetrics(metrics => metrics.AddMeter(MeterName, "System.Runtime").AddOtlpExporter());
        }

        return services;
    }

    private static bool IsLevel(string? text) =>
        string.IsNullOrEmpty(text) || Enum.TryParse<LogLevel>(text, ignoreCase: true, out _);
}
