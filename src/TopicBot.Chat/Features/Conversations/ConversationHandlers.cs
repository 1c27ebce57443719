using TopicBot.Chat.Handling;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Queries;

namespace TopicBot.Chat.Features.Conversations;

/// <summary>Asks for a private conversation for each group. The worker makes them, and keeps them right.</summary>
internal static class ConversationHandlers
{
    public static ChatReply Request(RequestContext context)
    {
        var (round, traits) = (context.Round, context.Platform.Traits);
        if (round.Result is null)
        {
            return CommonScreens.Stale;
        }

        var possible = ConversationChanges.AccountsByGroup(round, traits.MostInConversation).Count;
        var leftOut = round.StandingPlaces().Groups.Count() - possible;
        var news = ConversationText.Making(traits, possible, leftOut);
        return new SaveReply(ConversationChanges.Request(round), RedirectReply.ToStatus(round, news));
    }
}
