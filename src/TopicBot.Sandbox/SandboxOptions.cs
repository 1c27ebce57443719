using System.Globalization;
using Microsoft.Extensions.Configuration;
using TopicBot.Chat.Hosting;

namespace TopicBot.Sandbox;

/// <param name="Port">The port to try first; 0 for any.</param>
internal sealed record SandboxOptions(int Port)
{
    private const int UsualPort = 5757;

    public static SandboxOptions Read(IConfiguration configuration) => configuration["Sandbox:Port"] switch
    {
        null or "" => new(UsualPort),
        var text when ushort.TryParse(text, CultureInfo.InvariantCulture, out var port) => new(port),
        var text => throw new SetupException($"Sandbox__Port is \"{text}\". Set it to 1 to 65535, or to 0 for any free port."),
    };
}
