using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Configuration;
using NodaTime;
using NodaTime.Testing;
using TopicBot.Checkups;
using TopicBot.Rounds.Hosting;

namespace TopicBot.Tests.Hosting;

/// <summary>An operator's settings, with the database in a scratch folder.</summary>
internal sealed class Installation : IDisposable
{
    // Below the range that systems hand out by themselves, so that no other socket takes the port before the bot does.
    private static int lastPort = Random.Shared.Next(10_000, 19_000);

    public Installation() => Settings = new() { ["Storage:Path"] = Folder["topicbot.db"], ["Sandbox:Port"] = "0" };

    public ScratchFolder Folder { get; } = new();

    public FakeClock Clock { get; } = new(Instant.FromUtc(2027, 1, 15, 9, 0));

    public Dictionary<string, string> Settings { get; }

    public static int FreePort()
    {
        var taken = System.Net.NetworkInformation.IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        var port = Interlocked.Increment(ref lastPort);
        return taken.Any(listener => listener.Port == port) ? FreePort() : port;
    }

    public static TcpListener TakePort(out int port)
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        port = ((IPEndPoint)listener.LocalEndpoint).Port;
        return listener;
    }

    public void Use(IEnumerable<KeyValuePair<string, string>> platform)
    {
        foreach (var (key, value) in platform)
        {
            Settings[key] = value;
        }
    }

    public Task<IReadOnlyList<Finding>> DoctorAsync() =>
        Doctor.ExamineAsync(new ConfigurationBuilder().AddInMemoryCollection(Settings).Build(), Clock);

    public Task<(int Code, string Output, string Errors)> RunAsync(params string[] arguments) =>
        BotProcess.RunAsync(Settings, arguments);

    public void Dispose() => Folder.Dispose();
}
