using Microsoft.AspNetCore.Http;
using TopicBot.Chat.Requests;
using TopicBot.Sandbox.Chat;

namespace TopicBot.Sandbox.Web;

/// <summary>What the page sends for a <see cref="ChatRequest"/>: a typed line, a command, a form or a click.</summary>
internal sealed record PageRequest
{
    public string? TimeZone { get; init; }

    /// <summary>Done in a direct message, not in the channel.</summary>
    public bool Direct { get; init; }

    public IReadOnlyList<PageInput>? Typed { get; init; }

    public string? Command { get; init; }

    public string? Form { get; init; }

    /// <summary>The options of the <see cref="Command"/>, or the fields of the <see cref="Form"/>.</summary>
    public Dictionary<string, PageInput> Entries { get; init; } = [];

    public string? Click { get; init; }

    public IReadOnlyList<string> Values { get; init; } = [];

    public ChatRequest ToRequest(SandboxWorkspace workspace, SandboxPerson person)
    {
        var inChannel = workspace.CallerFor(person, TimeZone);
        var caller = Direct ? inChannel with { Channel = null } : inChannel;
        var inputs = Entries.ToDictionary(entry => entry.Key, entry => PageInput.ToInput(entry.Value, workspace));
        return this switch
        {
            { Typed: { } pieces } => new TypedRequest(caller, [.. pieces.Select(piece => PageInput.ToInput(piece, workspace))]),
            { Command: { } name } => new CommandRequest(caller, name, inputs),
            { Form: { } route } => new FormRequest(caller, route, inputs),
            { Click: { } route } => new ClickRequest(caller, route, [.. Values.OfType<string>()]),
            _ => throw new BadHttpRequestException("An act needs one of: typed, command, form, click."),
        };
    }
}
