using TopicBot.Assigning.Courses;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Tagging;

internal static class TaggingText
{
    public const string Change = "Give or take a tag";
    public const string FromUserGroup = "From a user group";
    public const string FromSpreadsheet = "From a spreadsheet";
    public const string AskStudents = "Ask students";
    public const string ClearPriorities = "Clear the order";
    public const string PickUserGroup = "Pick a user group";

    public const string TagLabel = "Tag";
    public const string OneByOne = "Or students, one by one";
    public const string ActionLabel = "What to do";
    public const string SayTag = "Say which tag it is.";
    public const string SayStudents = "Say which students it is about.";

    public const string OwnTagsLabel = "Tags that students can tick";
    public const string OwnTagsHint = "With commas between them. With none, students are not asked";
    public const string OwnTagsExample = "backend, design";
    public const string TrustLabel = "May they open a topic or give priority?";
    public const string NoTrust = "No: only for quotas";
    public const string Trust = "Yes: I take students' word for it";

    public static RichText Explanation =>
        $"A tag is a kind of student, such as year 5. A topic can be {Bold("(only for year 5)")}, {new CommandSpan("rule")} sets "
        + $"quotas, and some tags can go first. Only you and each student see theirs.";

    public static RichText None => $"Nobody has a tag yet.";

    public static RichText Saved => $"{Bold("Saved.")}";

    public static RichText NoUserGroups => $"This workspace has no user groups.";

    public static RichText AboutUserGroups => $"Its members get its name as a tag, and anyone else loses that tag.";

    public static RichText Heading(Round round) => $"Tags and priority in {round.Title}";

    public static string TagHint(PlatformTraits traits) =>
        $"Such as year 5. Leave it blank for the {traits.GroupNoun}'s own name";

    public static string WholeGroup(PlatformTraits traits) => $"Everyone in a {traits.GroupNoun}, as of now";

    public static string Label(TagAction action) => action switch
    {
        TagAction.Give => "Give them the tag",
        TagAction.GiveOnly => "Give it to them, and take it from all others",
        _ => "Take the tag from them",
    };

    public static RichText GoFirst(TagSet tags) => $"{Bold("Go first:")} {RichText.Join(", then ", tags.Select(Plain))}.";

    public static RichText HaveAnOrder(int students) =>
        $"{Count(students, "student", "has", "have")} a place in an order of priority. "
        + $"Within a tag that goes first, it counts too.";

    public static RichText CanTick(TagSet tags) => $"{Bold("Students can tick:")} {Few(tags, TagSet.MostTags)}.";

    public static RichText NoLongerTicked(TagSet tags) =>
        $"Students can no longer tick {Few(tags)}, since that opens a topic or gives priority. "
        + $"To allow it, press {Bold(AskStudents)}.";

    public static string Describe(TagIsPrivileged refusal) =>
        $"\"{refusal.Tag}\" opens a topic or gives priority. Leave it out, or say that you take students' word for it.";

    public static string Describe(TooManyTags refusal) =>
        $"{refusal.Student.Name} has {TagSet.MostTags} tags, which is the limit. Take one from them first.";
}
