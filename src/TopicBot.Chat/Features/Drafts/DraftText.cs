using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Drafts;

internal static class DraftText
{
    public const string CarryOver = "Carry over the class";
    public const string NewHelp = "Start a round from your list of topics";
    public const string FromHelp = "Start from the menu and settings of an earlier round";
    public const string DefaultTitle = "Topics";
    public const string ReviewRankings = "Review the rankings";
    public const string Coverage = "What must be covered";
    public const string DayHasPassed = "Their day has gone by, so nobody can get them until you edit it";
    public const string SetZone = "Set the time zone";

    private const int MostThemesNamed = 12;

    public static RichText CanCarryOver =>
        $"You can carry over the earlier round's class and teams, and keep each student off the topic that they had.";

    public static RichText RankingsWereRead => $"Students' rankings were read as well. Review them to take them in.";

    public static RichText Heading(Round round) => $"Draft: {round.Title}";

    public static RichText Summary(Menu menu, ClassSizes? sizes) =>
        $"{TopicListText.Size(menu)}.{Suits(sizes)} Students see nothing until you post the menu.";

    public static RichText ClassSoFar(int students) => $"{Count(students, "student", "is", "are")} in the class so far.";

    public static RichText RequiredThemes(Menu menu)
    {
        var required = menu.Themes.Where(theme => theme.Required).Select(theme => theme.Name).ToList();
        if (required.Count > 1 && required.Count == menu.Topics.Select(topic => topic.Theme).OfType<string>().Distinct().Count())
        {
            return $"Every theme must be covered.";
        }

        return $"{Count(required.Count, "theme")} must be covered: {Few(required, MostThemesNamed)}.";
    }

    /// <summary>A topic's line, with the rules that only instructors see.</summary>
    public static RichText WithRules(Topic topic)
    {
        string[] rules =
        [
            .. If(topic.Required, "required"),
            .. If(topic.Weight != 1, FormattableString.Invariant($"weight {topic.Weight:0.###}")),
        ];
        if (rules.Length == 0)
        {
            return topic.MenuLine();
        }

        return $"{topic.MenuLine()} ({string.Join(", ", rules)})";
    }

    private static string Suits(ClassSizes? sizes) => sizes switch
    {
        null => "",
        _ when sizes.Least == sizes.Most => $" That suits exactly {Count(sizes.Most, "student")}.",
        { Least: <= 1 } => $" That is enough for {sizes.Most} students.",
        _ => $" That suits a class of {sizes.Least} to {sizes.Most}.",
    };
}
