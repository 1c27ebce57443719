namespace TopicBot.Chat.Screens;

/// <summary>One to five fields to fill in. Never the answer to a submitted form.</summary>
/// <param name="Title">At most 24 characters, as is <see cref="Submit"/>.</param>
/// <param name="Route">To hand back when it is submitted. Clicked, the same route opens the form.</param>
public sealed record Form(string Title, string Route, IReadOnlyList<FormField> Fields) : ChatReply
{
    public string Submit { get; init; } = FormText.Save;

    /// <summary>What to show instead when it is too late for the platform to open a form.</summary>
    public Screen BehindButton() =>
        new(new Paragraph(FormText.Ready)) { Buttons = [new(Title, Route, ButtonStyle.Primary)] };
}

/// <param name="Label">At most 45 characters.</param>
public sealed record FormField(string Name, string Label, FieldKind Kind)
{
    /// <summary>The longest <see cref="Value"/>: what a text box holds on every platform.</summary>
    public const int LongestValue = 3000;

    public bool Required { get; init; }

    /// <summary>Shown with the field; at most 100 characters.</summary>
    public string? Hint { get; init; }

    /// <summary>Shown in an empty text box; at most 100 characters.</summary>
    public string? Example { get; init; }

    /// <summary>The text, or the <see cref="PickerChoice.Value"/>, to start with.</summary>
    public string? Value { get; init; }

    /// <summary>Where a date picker starts: the moment that <see cref="Value"/> spells.</summary>
    public Instant? Moment { get; init; }

    /// <summary>For <see cref="FieldKind.Choice"/>; at most 25.</summary>
    public IReadOnlyList<PickerChoice> Choices { get; init; } = [];
}

public enum FieldKind
{
    Line,
    Lines,
    Choice,
    Moment,
    People,
    Group,
    File,
}

/// <summary>
/// One field is wrong. A platform that can keeps the form open and marks the field; any other shows the screen.
/// </summary>
/// <param name="Screen">Says the same, with a button that opens the form again as it was filled in.</param>
public sealed record FormRejection(string Field, string Problem, Screen Screen) : ChatReply
{
    /// <summary>The screen has a button for each answer, so it is shown on every platform.</summary>
    public bool IsQuestion { get; init; }
}
