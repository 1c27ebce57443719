using TopicBot.Chat.Requests;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

internal static class Typing
{
    /// <summary>Sends what follows "/topics" as one line, as Slack and the sandbox do. For the bare platform.</summary>
    public static Task<View> Type(this Classroom room, Actor actor, string text)
    {
        var chat = (BareChat)room.Chat;
        return chat.SendAsync(new TypedRequest(chat.CallerOf(actor.User), [new TextInput(text)]));
    }
}
