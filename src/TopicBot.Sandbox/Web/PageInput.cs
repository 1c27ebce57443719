using Microsoft.AspNetCore.Http;
using NodaTime;
using TopicBot.Chat.Requests;
using TopicBot.Sandbox.Chat;

namespace TopicBot.Sandbox.Web;

/// <summary>What the page sends for a <see cref="RequestInput"/>. One of its properties is set.</summary>
internal sealed record PageInput
{
    public string? Text { get; init; }

    public Instant? Moment { get; init; }

    public IReadOnlyList<string>? People { get; init; }

    public string? Role { get; init; }

    public PageAttachment? File { get; init; }

    public static RequestInput ToInput(PageInput? entry, SandboxWorkspace workspace) => entry switch
    {
        { Text: { } text } => new TextInput(text),
        { Moment: { } moment } => new MomentInput(moment),
        { People: { } ids } => new PeopleInput([.. ids.Select(id => FindMember(id, workspace))]),
        { Role: { } id } => new GroupInput(id, (workspace.FindRole(id) ?? throw SandboxApi.NotInChannel()).Name),
        { File: { } file } => new FileInput(file.Name, file.Content.Length, _ => Task.FromResult(file.Content)),
        _ => throw new BadHttpRequestException("An entry needs one of: text, moment, people, role, file."),
    };

    private static ChatMember FindMember(string id, SandboxWorkspace workspace) =>
        workspace.FindPerson(id)?.ToMember() ?? throw SandboxApi.NotInChannel();
}

internal sealed record PageAttachment(string Name, byte[] Content);
