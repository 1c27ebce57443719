using TopicBot.Chat.Requests;

namespace TopicBot.Sandbox.Chat;

internal sealed record SandboxPerson(string Id, string Name, PersonKind Standing)
{
    public bool AcceptsDirect { get; init; } = true;

    public ChatMember ToMember() =>
        new(Id, Name) { IsBot = Standing is PersonKind.Bot, ManagesChannel = Standing is PersonKind.Instructor };
}

internal enum PersonKind
{
    Student,
    Instructor,
    Bot,
}
