using TopicBot.Chat.Screens;

namespace TopicBot.Discord.Tests.Support;

internal static class Screens
{
    public static Screen WithButton { get; } = Saying("Menu") with { Buttons = [new("Rank topics", "rank:1")] };

    public static Form Form { get; } = new("New round", "new:1", [new("title", "Title", FieldKind.Line)]);

    public static Screen Saying(string words) => new(new Paragraph($"{new LiteralSpan(words)}"));

    public static PickerChoice[] Choices(int count) =>
        [.. Enumerable.Range(1, count).Select(n => new PickerChoice($"t{n}", $"Topic {n}"))];
}
