using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Conversations;

internal static class ConversationText
{
    public static RichText Making(PlatformTraits traits, int groups, int leftOut)
    {
        RichText making = $"{Bold($"I am making {Count(groups, traits.ConversationNoun)},")} and will keep them up to date.";
        if (leftOut == 0)
        {
            return making;
        }

        return $"{making} {Count(leftOut, "group", "gets", "get")} none: one takes 2 to {traits.MostInConversation} accounts.";
    }
}
