using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Opening;

internal static class OpeningText
{
    public const string OpenHelp = "Post the menu, or open ranking again";
    public const string CloseHelp = "Stop ranking now";
    public const string History = "History";
    public const string FormTitle = "Open ranking";
    public const string FormSubmit = "Open";
    public const string NewDeadline = "New deadline (the old one has passed)";

    public static RichText NothingToClose => $"Ranking is not open, so there is nothing to close.";

    public static RichText NotPosted(string reason) => $"{Bold("The menu is not posted yet.")} {Sentence(reason)}";

    public static RichText IsAnnounced(Round round) =>
        $"{Bold(round.Title)} is announced. Late joiners can still rank; to open it for everyone, take back the announcement.";

    public static RichText Opened(Round before) => before switch
    {
        { Opened: null } => $"{Bold("The menu is on its way to the channel.")} I will message you when there is something to do.",
        { Phase: RoundPhase.Open } => $"Ranking is open.",
        _ => $"{Bold("Ranking is open again.")}",
    };
}
