using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Paging;

internal static class PagingText
{
    public const string Previous = "Previous page";
    public const string Next = "Next page";

    public static RichText MoreThanFits => $"There is more than fits here.";

    public static RichText PageOf(int page, int pages) => $"Page {page} of {pages}";
}
