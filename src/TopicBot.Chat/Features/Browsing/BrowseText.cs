namespace TopicBot.Chat.Features.Browsing;

internal static class BrowseText
{
    public const string Help = "See all the topics";
}
