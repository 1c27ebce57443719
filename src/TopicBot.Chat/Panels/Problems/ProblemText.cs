using TopicBot.Chat.Screens;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Panels.Problems;

internal static class ProblemText
{
    public const string CombinedCure = "These changes together would cure it";
    public const string NeedsRepair = "The result needs a repair";
    public const string Waiting = "Waiting for a topic";
    public const string PreviewRepair = "Preview a repair";

    public static RichText RulesClash(string summary) => $"{Bold("These rules cannot all be met.")} {Sentence(summary)}";

    public static RichText TakesAtLeast(int students) => $"What the course must cover takes at least {students} students.";

    public static RichText RolesTakeAtLeast(int students) => $"The roles and topics take at least {students} students.";
}
