using System.Text.Json.Nodes;

namespace TopicBot.Tests.CommandLine;

/// <summary>One command line, run in this process.</summary>
internal sealed record Run(int ExitCode, string Output, string Error)
{
    /// <summary>The longest limit there is, so that no machine's speed decides a result.</summary>
    public static string[] NoTimeLimit => ["--time-limit", "1000000"];

    public JsonNode Json
    {
        get
        {
            Assert.True(ExitCode == 0, Error);
            return JsonNode.Parse(Output);
        }
    }

    /// <summary>Topic code by student's name.</summary>
    public Dictionary<string, string> Topics =>
        Json["assignments"].AsArray().ToDictionary(placed => (string)placed["student"], placed => (string)placed["topic"]);

    public static string Example(string name) => Path.Combine(Needs.Repository, "config", "examples", name);

    public static async Task<Run> Of(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        return new(await Program.RunAsync(arguments, output, error), $"{output}", $"{error}");
    }
}
