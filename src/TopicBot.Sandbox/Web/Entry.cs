using Microsoft.AspNetCore.Http;
using NodaTime;
using TopicBot.Chat.Requests;
using TopicBot.Sandbox.Chat;

namespace TopicBot.Sandbox.Web;

/// <summary>What the page sends for an <see cref="RequestInput"/>. One of its properties is set.</summary>
internal sealed record Entry
{
    public string? Text { get; init; }

    public Instant? Moment { get; init; }

    public IReadOnlyList<string>? People { get; init; }

    public string? Role { get; init; }

    public Attachment? File { get; init; }

    public static RequestInput ToInput(Entry? entry, Workspace workspace) => entry switch
    {
        { Text: { } text } => new TextInput(text),
        { Moment: { } moment } => new MomentInput(moment),
        { People: { } ids } => new PeopleInput([.. ids.Select(id => (workspace.FindPerson(id) ?? throw Api.Gone()).ToMember())]),
        { Role: { } id } => new GroupInput(id, (workspace.FindRole(id) ?? throw Api.Gone()).Name),
        { File: { } file } => new FileInput(file.Name, file.Content.Length, _ => Task.FromResult(file.Content)),
        _ => throw new BadHttpRequestException("An entry needs one of: text, moment, people, role, file."),
    };
}

internal sealed record Attachment(string Name, byte[] Content);
