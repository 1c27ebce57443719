using TopicBot.Chat.Screens;

namespace TopicBot.Chat.Features.Retrying;

internal static class RetryText
{
    public const string Fix = "Fix it";
    public const string KeptUnseen = "What you sent is kept. Leave this empty to use it.";

    public static RichText NothingChanged => $"Nothing has changed, and what you typed is kept.";

    public static RichText MoreLikeThese(int problems) => $"There are {problems} more like these.";

    public static string FirstOf(IReadOnlyList<string> problems) =>
        problems.Count > 1 ? $"{problems[0]} ({problems.Count - 1} more after this.)" : problems[0];
}
