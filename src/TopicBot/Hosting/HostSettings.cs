using System.Globalization;
using Microsoft.Extensions.Configuration;
using TopicBot.Chat.Hosting;
using TopicBot.Storage.LiteDb;

namespace TopicBot.Hosting;

/// <summary>
/// The host's own settings. A blank one has its default; reading a bad one throws a <see cref="SetupException"/>.
/// </summary>
internal sealed class HostSettings(IConfiguration configuration)
{
    private const int DefaultBackups = 7;
    private const int MostBackups = 1000;

    public bool UsesDiscord => Text("Discord:Token") is not null;

    /// <summary>Either token will do, so that a missing one is reported rather than the sandbox started.</summary>
    public bool UsesSlack => (Text("Slack:BotToken") ?? Text("Slack:AppToken")) is not null;

    public bool UsesSandbox => !UsesDiscord && !UsesSlack;

    public StorageSettings Storage => new(DatabasePath, Number("Storage:KeepBackups", MostBackups) ?? DefaultBackups);

    /// <summary>The sandbox has no login, so it must never open the real courses' file.</summary>
    public StorageSettings SandboxStorage => Storage with { Path = Path.ChangeExtension(DatabasePath, null) + "-sandbox.db" };

    public int? HealthPort => Number("Health:Port", ushort.MaxValue);

    public bool ExportsMetrics =>
        (Address("OTEL_EXPORTER_OTLP_METRICS_ENDPOINT") ?? Address("OTEL_EXPORTER_OTLP_ENDPOINT")) is not null;

    private string DatabasePath
    {
        get
        {
            const string Key = "Storage:Path";
            if (Text(Key) is not { } path)
            {
                return Path.Combine(DataFolder(), "TopicBot", "topicbot.db");
            }

            if (path.StartsWith('~'))
            {
                throw BadValue(Key, "a path without ~, which only a shell understands");
            }

            if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
            {
                throw BadValue(Key, $"a file, not a folder, such as {Path.Combine(path, "topicbot.db")}");
            }

            return Path.GetFullPath(path);
        }
    }

    /// <summary>A key as it is written in the environment.</summary>
    public static string Variable(string key) => key.Replace(":", "__", StringComparison.Ordinal);

    private static string DataFolder()
    {
        var folder = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        if (folder.Length == 0)
        {
            throw new SetupException("This user has no data folder. Set Storage__Path to the file to keep the courses in.");
        }

        return folder;
    }

    private string? Text(string key)
    {
        var text = configuration[key]?.Trim();
        return string.IsNullOrEmpty(text) ? null : text;
    }

    private int? Number(string key, int most)
    {
        if (Text(key) is not { } text)
        {
            return null;
        }

        if (!int.TryParse(text, CultureInfo.InvariantCulture, out var number) || number < 1 || number > most)
        {
            throw BadValue(key, $"a whole number from 1 to {most}");
        }

        return number;
    }

    private Uri? Address(string key)
    {
        if (Text(key) is not { } text)
        {
            return null;
        }

        if (!Uri.TryCreate(text, UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            // The value is not quoted back, because an address can hold a password.
            throw new SetupException($"{key} is not an address. Set it to one such as http://localhost:4317.");
        }

        return address;
    }

    private SetupException BadValue(string key, string wanted) => new($"{Variable(key)} is \"{Text(key)}\". Set it to {wanted}.");
}
