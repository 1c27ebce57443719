using System.Text.Json.Nodes;

namespace TopicBot.Slack.Setup;

/// <summary>The description from which Slack creates the app.</summary>
internal static class AppManifest
{
    private static readonly string Shipped = Read();

    public static IEnumerable<string> Scopes =>
        JsonNode.Parse(Shipped)!["oauth_config"]!["scopes"]!["bot"]!.AsArray().GetValues<string>();

    public static string For(string command) =>
        Shipped.Replace($"\"{SlackSettings.DefaultCommand}\"", $"\"{command}\"", StringComparison.Ordinal).TrimEnd();

    private static string Read()
    {
        using var reader = new StreamReader(typeof(AppManifest).Assembly.GetManifestResourceStream("slack-manifest.json")!);
        return reader.ReadToEnd();
    }
}
