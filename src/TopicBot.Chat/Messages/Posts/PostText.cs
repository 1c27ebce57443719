using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Messages.Posts;

internal static class PostText
{
    public const string Browse = "Browse topics";
    public const string Lot = "How ties are decided";
    public const string WithoutTopic = "Without a topic";

    private const int MostThemesNamed = 12;

    public static RichText ResultIsBelow => $"{Bold("Ranking is closed,")} and the result is posted below.";

    public static RichText ChartCaption => $"{Bold("Which of their choices the class got")}";

    public static RichText Waiting(int students) =>
        $"{TagText.Waiting(students)} If you are one of them, {Bold(CommonText.MyResult)} shows your position.";

    public static RichText SoFar(Round round) => $"{CommonText.Turnout(round)} so far.";

    public static RichText Closed(Round round) =>
        $"{Bold("Ranking is closed.")} {CommonText.Turnout(round)}. The result will be posted here.";

    public static RichText AnnouncementHeading(Round round) =>
        $"{(round.HasProgramme() && round.HasDates() ? "Programme" : "Who has which topic")}: {round.Title}";

    public static RichText Seed(Round round) => $"Ties went by lot, with the seed {Code(round.Seed)}";

    public static RichText GroupIs(Round round, Topic topic, GroupKey group, IEnumerable<Participant> members) =>
        $"This conversation is for your group in {round.Title}. {topic.Linked()}{topic.Colon(group)} {round.NamesOf(members)}.";

    public static RichText GroupHasChanged(Round round) =>
        $"The groups of {Bold(round.Title)} have changed, and this conversation is no longer that of one.";

    public static RichText PickAtLeast(Round round, int picks)
    {
        RichText ask = $"{Bold($"Pick at least {Count(picks, "topic")}")}";
        if (round.Deadline is { } deadline)
        {
            ask = $"{ask} by {round.When(deadline)}";
        }

        var orAll = round.HasClosedTopics() ? ", or all that are open to you" : "";
        var exception = round.Settings.AllowsTeams ? " outside your team" : "";
        return $"{ask}{orAll}. Classmates{exception} cannot see what you pick.";
    }

    public static RichText MenuSummary(IReadOnlyList<Topic> topics)
    {
        string[] themes = [.. topics.Select(topic => topic.Theme).OfType<string>().Distinct()];
        if (themes.Length == 0)
        {
            return $"There are {topics.Count} topics to choose from.";
        }

        return $"There are {topics.Count} topics to choose from, on {Few(themes, MostThemesNamed)}.";
    }
}
