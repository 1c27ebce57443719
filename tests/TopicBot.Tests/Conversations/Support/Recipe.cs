using System.Text.RegularExpressions;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

/// <summary>A section of the manual's page of recipes, which is followed as it is written there.</summary>
internal sealed class Recipe(string text)
{
    public static IReadOnlyDictionary<string, Recipe> ByHeading { get; } = File
        .ReadAllText(Path.Combine(Needs.Repository, "docs", "recipes.md")).Split("\n## ").Skip(1)
        .ToDictionary(section => section.Split('\n')[0], section => new Recipe(section));

    /// <summary>Pastes its topics and runs its commands.</summary>
    public async Task StartAsync(Actor teacher)
    {
        await teacher.Draft(Regex.Match(text, "```text\n(.*?)```", RegexOptions.Singleline).Groups[1].Value);
        foreach (Match command in Regex.Matches(text, @"`/topics (\w+) ([^`]+)`"))
        {
            var options = Regex.Matches(command.Groups[2].Value, @"([\w-]+):(.+?)(?= [\w-]+:|$)")
                .Select(option => (option.Groups[1].Value, (object)option.Groups[2].Value));
            await teacher.Run(command.Groups[1].Value, [.. options]);
        }
    }

    /// <summary>Presses a button under "Tags and priority" that the recipe names.</summary>
    public async Task<View> PressAsync(Actor teacher, string label)
    {
        Assert.Contains($"**{label}**", text);
        await teacher.Run("status");
        await teacher.Press("Tags and priority");
        return await teacher.Press(label);
    }
}
