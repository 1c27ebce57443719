using System.Text.RegularExpressions;
using TopicBot.Rounds.State;

namespace TopicBot.Tests.Architecture;

public sealed class LayoutTests
{
    private const string Features = "TopicBot.Chat.Features.";

    private static readonly HashSet<(string From, string To)> Dependencies = SourceTree.Dependencies(SourceTree.Files);

    [Fact]
    public void Folders_OfEveryProject_FormNoCycle()
    {
        Assert.Contains(("TopicBot.Rounds.Changes", "TopicBot.Rounds.State"), Dependencies);
        Assert.True(SourceTree.Tangled(Dependencies) is [], string.Join('\n', SourceTree.Tangled(Dependencies)));
    }

    [Theory]
    [InlineData("P/B/Two.cs", "using P.A; class Two { One one; }")]
    [InlineData("P/B/Two.cs", "using static P.A.One; class Two;")]
    [InlineData("P/B/Two.cs", "class Two { A.One one; }")]
    [InlineData("P/A/B/Two.cs", "class Two { One one; }")]
    public void Cycle_HoweverItIsWritten_IsFound(string path, string text)
    {
        var two = new ParsedFile(path, text);
        var one = new ParsedFile("P/A/One.cs", $"using {two.Folder}; class One {{ Two two; }}");

        Assert.Equal(2, SourceTree.Tangled(SourceTree.Dependencies([one, two])).Count);
    }

    [Fact]
    public void Projects_UseNoGlobalUsingOfOurs_WhichWouldHideADependency()
    {
        var projects = Directory.GetFiles(Path.Combine(Needs.Repository, "src"), "*.csproj", SearchOption.AllDirectories);

        Assert.All(projects, path => Assert.DoesNotContain("<Using Include=\"TopicBot", File.ReadAllText(path)));
        Assert.DoesNotContain(SourceTree.Files, file => file.Syntax.Usings.Any(each => each.GlobalKeyword != default));
    }

    [Fact]
    public void TheRound_KnowsNoChatNoJsonAndNoWording()
    {
        var used = Dependencies.Where(edge => IsOfTheRound(edge.From) && !IsOfTheRound(edge.To)).Select(edge => edge.To);
        var libraries = typeof(Round).Assembly.GetReferencedAssemblies().Select(library => library.Name);

        Assert.Equal(
            [
                "TopicBot.Assigning.Checking", "TopicBot.Assigning.Courses", "TopicBot.Assigning.Outcomes",
                "TopicBot.Calendar.Scheduling",
            ],
            used.Distinct().Order());
        Assert.DoesNotContain(libraries, name => Regex.IsMatch(name, "Json|Chat|Storage|Files|Parsing"));
        Assert.Empty(SourceTree.Files.Where(file => IsOfTheRound(file.Folder)).SelectMany(file => file.Sentences));
    }

    [Fact]
    public void Features_AreUsedOnlyByTheDispatcher_AndSoNeverByEachOther()
    {
        var users = Dependencies.Where(edge => edge.To.StartsWith(Features, StringComparison.Ordinal)).Select(edge => edge.From);

        Assert.Equal(["TopicBot.Chat.Dispatching"], users.Distinct());
    }

    [Fact]
    public void Sentences_OfTheChat_StandInOneTextClassAFolder()
    {
        var files = SourceTree.Files.Where(file => file.Project == "TopicBot.Chat").ToList();
        var isWording = files.ToLookup(file =>
            file.Folder.EndsWith(".Wording", StringComparison.Ordinal)
            || file.Path.EndsWith("Text.cs", StringComparison.Ordinal));

        // These two speak to whoever runs the bot, in its log and its metrics.
        var elsewhere = isWording[false].Where(file => !Regex.IsMatch(file.Path, "ChatMetrics|DueWorkRunner"));
        Assert.All(elsewhere.SelectMany(file => file.Sentences), datePattern => Assert.Contains("HH:mm", datePattern));
        var ofFeatures = files.Where(file => file.Folder.StartsWith(Features, StringComparison.Ordinal));
        Assert.All(ofFeatures.GroupBy(file => file.Folder), feature =>
            Assert.Single(feature, file => file.Sentences.Any()));
    }

    [Fact]
    public void TypeNames_InAllOfTheSource_MeanOneThingEach()
    {
        var homes = SourceTree.Files.SelectMany(file => file.TypeNames.Distinct(), (file, name) => (name, file.Path));

        Assert.Empty(
            homes.GroupBy(each => each.name, each => each.Path).Where(paths => paths.Count() > 1).SelectMany(paths => paths));
    }

    private static bool IsOfTheRound(string folder) => folder.StartsWith("TopicBot.Rounds", StringComparison.Ordinal);
}
