using System.Text.RegularExpressions;
using TopicBot.Chat.Dispatching;
using TopicBot.Chat.Features.Settings;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Screens;
using TopicBot.Tests.CommandLine;

namespace TopicBot.Tests;

/// <summary>Holds the manual to the declarations.</summary>
public sealed partial class ManualTests
{
    [Fact]
    public void CommandTable_IsTheDeclaredCommands()
    {
        var declared = RouteTable.Commands.Select(command =>
        {
            var options = command.Command == SetHandlers.SetCommand
                ? "[Settings](#settings)"
                : Codes(command.Command.Options.Select(option => option.Name));
            return $"| `{command.Name}` | {command.Access} | {command.Command.Help} | {options} |";
        });

        Assert.Equal(declared, Rows("instructors.md", "## Commands"));
    }

    [Fact]
    public void SettingsTable_IsTheDeclaredSettingsWithTheirValues()
    {
        var documented = Rows("instructors.md", "## Settings").Select(row => row.Split('|', StringSplitOptions.TrimEntries));

        Assert.Equal(
            SettingDefinitions.All.Select(setting => ($"`{setting.Name}`", Codes(setting.Option.Choices))),
            documented.Select(cells => (cells[1], cells[3])));
    }

    [Fact]
    public async Task FilesPage_NamesEveryFlagAndNoOther()
    {
        string[] commands = ["solve", "check", "simulate"];
        var help = await Task.WhenAll(commands.Select(command => Run.Of(command, "--help")));

        Assert.Equal(
            Flags(string.Concat(help.Select(run => run.Output))).Except(["--help"]),
            Flags(Page("files.md")).Except(["--project"]));
    }

    [Fact]
    public void Links_InEveryPage_LeadToAFileAndHeadingThatExist()
    {
        var pages = Directory.GetFiles(Path.Combine(Needs.Repository, "docs"), "*.md")
            .Append(Path.Combine(Needs.Repository, "README.md"));

        Assert.All(pages, page => Assert.All(Link().Matches(File.ReadAllText(page)), link =>
        {
            var target = link.Groups["file"].Value is { Length: > 0 } file
                ? Path.Combine(Path.GetDirectoryName(page), file)
                : page;
            Assert.True(Path.Exists(target), link.Value);
            Assert.True(!link.Groups["anchor"].Success || Anchors(target).Contains(link.Groups["anchor"].Value), link.Value);
        }));
    }

    private static string Page(string name) => File.ReadAllText(Path.Combine(Needs.Repository, "docs", name));

    private static IEnumerable<string> Rows(string page, string heading) => Page(page).Split('\n')
        .SkipWhile(line => line != heading).SkipWhile(line => !line.StartsWith("|-", StringComparison.Ordinal)).Skip(1)
        .TakeWhile(line => line.StartsWith('|'));

    private static string Codes(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"`{name}`"));

    private static IEnumerable<string> Flags(string text) => Flag().Matches(text).Select(flag => flag.Value).Distinct().Order();

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(line =>
            string.Concat(line.TrimStart('#', ' ').ToLowerInvariant().Where(each => char.IsLetterOrDigit(each) || each == ' ')))
        .Select(heading => heading.Replace(' ', '-'));

    [GeneratedRegex("--[a-z][a-z-]*")]
    private static partial Regex Flag();

    [GeneratedRegex(@"\]\((?!https?:)(?<file>[^)#]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex Link();
}
