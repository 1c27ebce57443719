using NodaTime;

namespace TopicBot.Testing.Chat;

/// <summary>A message or a form as a person sees it.</summary>
/// <param name="Text">
/// Line by line, without markup and with escapes undone. A mention reads "@Name", a link its label, a command "/topics rank",
/// and a moment its UTC form, "2027-01-15T16:00:00Z".
/// </param>
public sealed record View(string Text)
{
    public IReadOnlyList<Control> Buttons { get; init; } = [];

    /// <summary>One for each select menu shown; a platform may spread a long choice over several.</summary>
    public IReadOnlyList<Control> Pickers { get; init; } = [];

    /// <summary>For a form: every field's name, with the text it holds.</summary>
    public IReadOnlyDictionary<string, string?>? Fields { get; init; }

    public IReadOnlyList<Upload> Files { get; init; } = [];

    /// <summary>The ids of the members it notified, and "everyone" for any ping of a crowd.</summary>
    public IReadOnlyList<string> Pinged { get; init; } = [];

    /// <summary>Every address that the platform would make clickable.</summary>
    public IReadOnlyList<string> Links { get; init; } = [];

    /// <summary>Whatever the platform's driver needs to act on this view.</summary>
    public object? Handle { get; init; }
}

/// <param name="Label">A button's label, or a picker's prompt.</param>
/// <param name="Id">What the platform sends back; the bot's route is a part of it.</param>
public sealed record Control(string Label, string Id)
{
    public IReadOnlyList<(string Label, string Value)> Choices { get; init; } = [];
}

public sealed record User(string Id, string Name, int Workspace);

public sealed record Group(string Id, string Name);

public sealed record Upload(string Name, byte[] Content);

/// <summary>A moment both ways: as it is typed, and as a date picker sends it.</summary>
public sealed record TypedMoment(string Typed, Instant Picked);
