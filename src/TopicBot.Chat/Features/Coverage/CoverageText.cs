using TopicBot.Assigning.Courses;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Coverage;

internal static class CoverageText
{
    public const string RequireTopic = "Require a topic";
    public const string RequireTheme = "Require a theme";
    public const string MakeOptional = "Make one optional";

    public static RichText Explanation =>
        $"Somebody will get each of these, even if nobody picks it. Students do not see this list.";

    public static RichText NothingRequired => $"Nothing is required.";

    public static RichText Heading(Round round) => $"What {round.Title} must cover";

    public static string OneTopicFrom(Theme theme) => $"One topic from {theme.Name}";
}
