using System.Globalization;
using Microsoft.Extensions.Configuration;
using TopicBot.Chat.Hosting;

namespace TopicBot.Sandbox.Web;

/// <param name="Port">The port to try first; 0 for any.</param>
internal sealed record SandboxOptions(int Port)
{
    private const int UsualPort = 5757;

    public static SandboxOptions Read(IConfiguration configuration)
    {
        var text = configuration["Sandbox:Port"];
        if (string.IsNullOrEmpty(text))
        {
            return new(UsualPort);
        }

        if (!ushort.TryParse(text, CultureInfo.InvariantCulture, out var port))
        {
            throw new SetupException($"Sandbox__Port is \"{text}\". Set it to 1 to 65535, or to 0 for any free port.");
        }

        return new(port);
    }
}
