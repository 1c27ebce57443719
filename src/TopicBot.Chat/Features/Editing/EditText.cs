using TopicBot.Assigning.Courses;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Editing;

internal static class EditText
{
    public const string Help = "Change the topics. Rankings are kept";
    public const string Save = "Save the changes";
    public const string TakenOff = "Taken off";
    public const string New = "New";
    public const string Renamed = "Renamed, and still on the lists that had them";
    public const string KeepTheirCodes = "The same topics, so they keep their codes";
    public const string Presented = "Presented already, so they stay";
    public const string KeepTheirDates = "Keep their dates, since no talk can move out of the past or into it";
    public const string SameTopic = "Yes, it is renamed";
    public const string DifferentTopic = "No, a different topic";
    public const string NotARename = "One of these is not a rename";
    public const string Changed = "Changed";
    public const string NoLongerRequired = "No longer required";
    public const string OtherLimits = "Limits that change";

    public static RichText NothingSent => $"Nothing has changed. To edit a long list, change this file and attach it.";

    public static RichText NoChanges => $"No topic is added, changed or taken off.";

    public static RichText Saved => $"{Bold("The topics are saved.")}";

    public static RichText ChangedSincePreview =>
        $"{Bold("Not saved yet:")} something changed since your preview. Here is what your list would change now.";

    public static RichText Heading(Round round) => $"Change the topics of {round.Title}?";

    public static RichText IsItRenamed(string oldTitle, string newTitle) =>
        $"Is {Bold(newTitle)} the new name of {Bold(oldTitle)}? If so, whoever ranked it or has it keeps it.";

    public static string NoneRenamed(int questions) => $"No to all {questions} such questions";

    public static RichText WithCode(Topic topic) => $"{topic.Title}: {topic.Code}";

    public static RichText NewSize(Menu menu) => $"The menu will have {TopicListText.Size(menu)}.";

    public static RichText StudentsLose(int students) =>
        $"{Count(students, "student", "loses", "lose")} a topic by this, and will be told.";

    public static RichText Becomes(string oldTitle, Topic topic)
    {
        if (oldTitle == topic.Title)
        {
            return topic.MenuLine();
        }

        return $"{oldTitle} becomes {topic.MenuLine()}";
    }

    public static RichText Theme(Theme theme) => $"One topic from {theme.Name}";

    public static RichText Limit(Theme theme) => $"{theme.Name}: {AtMost(theme.Max, "topic")}";

    public static RichText Limit(Supervisor supervisor) => $"{supervisor.Name}: {AtMost(supervisor.Max, "student")}";

    private static string AtMost(int? limit, string noun) =>
        limit is { } most ? $"at most {Count(most, noun)}" : "no limit of its own";
}
