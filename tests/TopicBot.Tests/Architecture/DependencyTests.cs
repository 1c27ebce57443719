using System.Xml.Linq;

namespace TopicBot.Tests.Architecture;

/// <summary>Each project uses only those that docs/architecture.md lists above it.</summary>
public sealed class DependencyTests
{
    private static readonly ILookup<string, string> References = (
        from path in Directory.GetFiles(Path.Combine(Needs.Repository, "src"), "*.csproj", SearchOption.AllDirectories)
        from item in XDocument.Load(path).Descendants()
        where item.Name.LocalName.EndsWith("Reference", StringComparison.Ordinal)
        select (Project: Name(path), Needs: Name((string)item.Attribute("Include"))))
        .ToLookup(reference => reference.Project, reference => reference.Needs);

    [Fact]
    public void Projects_AsDeclared_ReferOnlyToTheLayerWithin()
    {
        var actual = References.SelectMany(project =>
            project.Where(References.Contains).Select(inner => $"{project.Key} > {inner}"));

        Assert.Equal(
            [
                "Calendar > Parsing", "Chat > Files", "Chat > Storage", "Discord > Chat", "Files > Calendar",
                "Parsing > Assigning",
                "Rounds > Calendar", "Sandbox > Chat", "Slack > Chat", "Storage > Rounds",
                "TopicBot > Discord", "TopicBot > Sandbox", "TopicBot > Slack", "TopicBot > Storage",
            ],
            actual.Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("Google.OrTools", "Assigning")]
    [InlineData("LiteDB", "Storage")]
    [InlineData("Discord.Net", "Discord")]
    [InlineData("System.CommandLine", "TopicBot")]
    [InlineData("Microsoft.AspNetCore", "Sandbox", "TopicBot")]
    public void Library_InTheCompiledCode_IsUsedOnlyByItsOwnProject(string library, params string[] owners)
    {
        // A package flows on to every project above its own, so the project files alone would not show a leak.
        var users = References.Select(project => project.Key).Where(project =>
            System.Reflection.Assembly.Load(project is "TopicBot" ? "topicbot" : $"TopicBot.{project}").GetReferencedAssemblies()
                .Any(used => used.Name.StartsWith(library, StringComparison.Ordinal)));

        Assert.Equal(owners, users.Order(StringComparer.Ordinal));
    }

    private static string Name(string reference) => Path.GetFileName(reference).Replace(".csproj", "").Replace("TopicBot.", "");
}
