using TopicBot.Rounds.Chat;

namespace TopicBot.Discord.Tests;

internal static class Screens
{
    public static Screen WithButton { get; } = Saying("Menu") with { Buttons = [new("Rank topics", "rank:1")] };

    public static Form Form { get; } = new("New round", "new:1", [new("title", "Title", FieldKind.Line)]);

    public static Screen Saying(string words) => new(new Paragraph($"{new Words(words)}"));

    public static Choice[] Choices(int count) => [.. Enumerable.Range(1, count).Select(n => new Choice($"t{n}", $"Topic {n}"))];
}
