using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Roster;

internal static class RosterText
{
    public const string Help = "Say who takes part, or take someone off";
    public const string AddHelp = "Add this person";
    public const string RemoveHelp = "Take this person off";
    public const string GroupHelp = "Add everyone with this role, or in this channel";
    public const string EveryoneHelp = "Add everyone who can see this channel";

    public const string InClass = "In the class";
    public const string WithoutAccount = "In the class, with no chat account";
    public const string AddStudents = "Add students";
    public const string AddEveryone = "Add everyone here";
    public const string OneByOne = "Or people one by one";
    public const string RemoveSomeone = "Take someone off";
    public const string RemoveTitle = "Take students off";
    public const string RemoveSubmit = "Take off";
    public const string WhoLeft = "Who has left?";
    public const string Lift = "Let anyone rank";

    public static RichText OnlyRoster => $"Only those on the roster can rank.";

    public static RichText NoRoster =>
        $"There is no roster, so whoever ranks takes part. With one, I can remind those who are missing.";

    public static RichText Lifted => $"Anyone in the channel can rank now. Those listed stay in.";

    public static RichText NobodyAdded =>
        $"Nobody was added: there are no students among them. Bots and instructors are left out.";

    public static RichText NoLongerWaiting => $"They are no longer waiting to be added.";

    public static RichText Withdrawn => $"Your own ranking is gone, and you no longer take part as a student.";

    public static RichText Heading(Round round) => $"Who takes part in {round.Title}";

    public static string WholeGroup(PlatformTraits traits) => $"A whole {traits.GroupNoun}";

    public static RichText TakenOff(Round round, IEnumerable<Participant> people) =>
        $"{Bold("Taken off:")} {Few(people.Select(round.LabelOf))}.";

    public static RichText Added(int students, int leftOut)
    {
        var skipped = leftOut > 0 ? $" Left out as bots or instructors: {leftOut}." : "";
        return $"{Bold($"Added {Count(students, "student")}.")}{skipped}";
    }
}
