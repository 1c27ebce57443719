using TopicBot.Files.IO;

namespace TopicBot.Chat.Screens;

/// <summary>The answer to a request: a <see cref="Screen"/>, a <see cref="Form"/> or a <see cref="FormRejection"/>.</summary>
public abstract record ChatReply;

/// <summary>
/// What one message shows, top to bottom: body, pickers, buttons, files. As an answer it is private. It replaces
/// the private screen whose control led to it, and never a post or a direct message.
/// </summary>
public sealed record Screen(params IReadOnlyList<ScreenBlock> Body) : ChatReply
{
    /// <summary>At most three, with at most 200 choices among them.</summary>
    public IReadOnlyList<Picker> Pickers { get; init; } = [];

    /// <summary>At most twelve.</summary>
    public IReadOnlyList<Button> Buttons { get; init; } = [];

    /// <summary>Only in answers, never in posts or direct messages.</summary>
    public IReadOnlyList<OutputFile> Files { get; init; } = [];

    /// <summary>Names the task, in at most 24 characters, when this is a step that a platform may show in a dialog.</summary>
    public string? Dialog { get; init; }

    /// <summary>The route that shows this screen again and changes nothing, by which a long one is paged.</summary>
    internal string? Self { get; init; }
}
