using System.Net;
using System.Net.NetworkInformation;
using TopicBot.Tests.Conversations.Support;

namespace TopicBot.Tests.Sandbox;

/// <summary>Every request here goes to the sandbox's own port; only its headers claim otherwise.</summary>
public sealed class GuardTests
{
    [Theory]
    [InlineData("Host", "localhost:PORT", HttpStatusCode.OK)]
    [InlineData("Origin", "http://127.0.0.1:PORT", HttpStatusCode.OK)]
    [InlineData("Host", "other.example:PORT", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://other.example", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "http://127.0.0.1:1", HttpStatusCode.Forbidden)]
    [InlineData("Origin", "null", HttpStatusCode.Forbidden)]
    public async Task Request_ByItsHostAndOrigin_IsAnsweredOnlyFromTheOwnPage(
        string header, string value, HttpStatusCode expected)
    {
        await using var room = await Classroom.StartAsync(Platform.Sandbox);
        var address = ((SandboxChat)room.Chat).Address;
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
        http.DefaultRequestHeaders.Add(header, value.Replace("PORT", $"{address.Port}", StringComparison.Ordinal));

        using var page = await http.GetAsync("", TestContext.Current.CancellationToken);
        using var people = await http.GetAsync("api/0", TestContext.Current.CancellationToken);

        Assert.Equal((expected, expected), (page.StatusCode, people.StatusCode));
    }

    [Fact]
    public async Task Sandbox_WhenStarted_ListensOnLoopbackOnly()
    {
        await using var room = await Classroom.StartAsync(Platform.Sandbox);
        var port = ((SandboxChat)room.Chat).Address.Port;

        var listeners = IPGlobalProperties.GetIPGlobalProperties()
            .GetActiveTcpListeners().Where(listener => listener.Port == port);

        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners).Address);
    }
}
