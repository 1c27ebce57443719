using NodaTime;
using TopicBot.Chat.Screens;

namespace TopicBot.Slack.Tests.Support;

internal static class Samples
{
    public static readonly Instant Deadline = Instant.FromUtc(2027, 1, 15, 16, 0);

    public static Form Form { get; } = new(
        "New round",
        "new",
        [
            new("title", "Title", FieldKind.Line) { Required = true, Example = "Seminar", Hint = "Students see this." },
            new("topics", "Topics", FieldKind.Lines) { Value = "One\nTwo" },
            new("mode", "Mode", FieldKind.Choice) { Choices = [new("a", "Fair"), new("b", "Total")], Value = "b" },
            new("deadline", "Deadline", FieldKind.Moment) { Moment = Deadline },
            new("people", "People", FieldKind.People),
            new("group", "Channel", FieldKind.Group),
            new("file", "File", FieldKind.File),
        ]);

    public static Screen Ranking { get; } = new(new Paragraph($"Pick your next choice."))
    {
        Dialog = "Rank topics",
        Pickers = [new("Next choice", "pick", Choices(100))],
        Buttons = [new("Undo", "undo")],
    };

    public static PickerChoice[] Choices(int count) =>
        [.. Enumerable.Range(1, count).Select(number =>
            new PickerChoice($"t{number}", $"Topic {number}", $"Theme {number / 10}"))];

    /// <summary>Every kind of block, span and control, with the same words wherever a user's can go.</summary>
    public static Screen Everything(string words, string memberId) => new(
        new Heading($"{words}"),
        new Heading($"{words} {new MentionSpan(memberId, "Ada")}"),
        new Paragraph($"{RichText.Bold(words)} closes {new MomentSpan(Deadline.InUtc())}; try {new CommandSpan("rank")}."),
        new ItemList($"{words}", [$"{RichText.Link(words, new("https://example.org/a?b=1&c=2"))}", $"{words}"]),
        new ItemList(null, [$"1. {words}", $"2. {RichText.Code("seed")}"], Bulleted: false),
        new BarChart([new("1st", 3), new("2nd", 1)]),
        new SmallPrint($"{words}"),
        new SmallPrint($"{words} {new MomentSpan(Deadline.InUtc())}"))
    {
        Pickers =
        [
            new(words, "one", [new("a", words, words), new("b", "B")]),
            new(words, "some", [new("a", words)]) { Several = true },
        ],
        Buttons = [new(words, "go", ButtonStyle.Primary), new("Again", "go", ButtonStyle.Danger)],
    };
}
