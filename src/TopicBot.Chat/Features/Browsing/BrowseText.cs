using TopicBot.Chat.Screens;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Browsing;

internal static class BrowseText
{
    public const string Help = "See all the topics";

    public static RichText ForOthers(int topics) => $"{Count(topics, "topic", "is", "are")} only for other students.";
}
