using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Handling;

/// <summary>Asks for a change to be stored, and for the answer to be given once it is.</summary>
/// <param name="Then">Makes the answer from the round as it was stored.</param>
internal sealed record SaveReply(RoundChange Change, Func<RequestContext, ChatReply> Then) : ChatReply
{
    public SaveReply(RoundChange change, ChatReply answer)
        : this(change, _ => answer)
    {
    }
}

/// <summary>Answers with whatever another route shows, as if the caller had clicked it.</summary>
/// <param name="News">To stand above it.</param>
internal sealed record RedirectReply(string Route, RichText? News = null) : ChatReply
{
    public static RedirectReply ToStatus(Round round, RichText? news = null) => new(Routes.Status.For(round), news);
}
