using TopicBot.Chat.Requests;

namespace TopicBot.Sandbox.Chat;

internal sealed record Person(string Id, string Name, Standing Standing)
{
    public bool AcceptsDirect { get; init; } = true;

    public ChatMember ToMember() =>
        new(Id, Name) { IsBot = Standing is Standing.Bot, ManagesChannel = Standing is Standing.Instructor };
}

internal enum Standing
{
    Student,
    Instructor,
    Bot,
}

internal sealed record Role(string Id, string Name, IReadOnlyList<string> Members);
