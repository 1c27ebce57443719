using Microsoft.Extensions.Configuration;
using NodaTime;
using TopicBot.Chat.Hosting;

namespace TopicBot.Hosting;

/// <summary>What the commands take from the computer they run on, and tests replace.</summary>
internal static class LocalMachine
{
#pragma warning disable RS0030 // This is the one place that chooses the real clock.
    public static IClock Clock => SystemClock.Instance;
#pragma warning restore RS0030

    public static string ConfigFolder { get; } = Path.Combine(AppContext.BaseDirectory, "config");

    public static string SettingsFile { get; } = Path.Combine(ConfigFolder, "appsettings.json");

    /// <summary>The settings file, overridden by the environment.</summary>
    public static IConfiguration ReadSettings()
    {
        try
        {
            return new ConfigurationBuilder().AddJsonFile(SettingsFile, optional: true).AddEnvironmentVariables().Build();
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or UnauthorizedAccessException)
        {
            throw new SetupException($"{SettingsFile} cannot be read: {failure.GetBaseException().Message}", failure);
        }
    }
}
