using TopicBot.Chat.Requests;
using TopicBot.Testing.Chat;

namespace TopicBot.Tests.Conversations.Support;

internal static class Typing
{
    /// <summary>Sends what follows "/topics" as one line, as Slack and the sandbox do. For the bare platform.</summary>
    /// <param name="pieces">Texts, and the actors who are mentioned between them.</param>
    public static Task<View> Type(this Classroom room, Actor actor, params object[] pieces)
    {
        var chat = (BareChat)room.Chat;
        RequestInput ToInput(object piece) =>
            piece is Actor mentioned ? new PeopleInput([chat.CallerOf(mentioned.User).Member]) : new TextInput((string)piece);

        return chat.SendAsync(new TypedRequest(chat.CallerOf(actor.User), [.. pieces.Select(ToInput)]));
    }
}
