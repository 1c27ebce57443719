using TopicBot.Assigning.Wording;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.CarryOver;

internal static class CarryOverText
{
    public const string Bring = "Bring the class";
    public const string BringWithTeams = "Bring class and teams";
    public const string BringAlone = "Bring the class, no teams";
    public const string Forbid = "Nobody repeats a topic";
    public const string WaitedGoFirst = "Those who waited go first";
    public const string WorstGoFirst = "Those who did worst go first";

    public static RichText EarlierIsGone => $"The round that this one was started from is gone, or is not one of yours.";

    public static RichText NothingLeft => $"There is nothing more to carry over.";

    public static RichText Forbidden =>
        $"{Bold("Nobody gets the same topic again.")} You can see and remove these under {new CommandSpan("rule")}.";

    public static RichText PriorityGiven =>
        $"{Bold("They go first this time.")} The menu says that some students do, and not who.";

    public static RichText Setbacks(int waited, int missedOut)
    {
        string[] setbacks =
        [
            .. If(waited > 0, $"{Count(waited, "student")} never got off the waiting list"),
            .. If(missedOut > 0, $"{Count(missedOut, "student")} missed their first choice"),
        ];
        return $"{English.List(setbacks)}. They can have priority now: the worse they did, the higher.";
    }

    public static RichText Heading(Round earlier) => $"Carry over from {earlier.Title}";

    public static RichText Class(int students, int teams)
    {
        var inTeams = teams > 0 ? $", with {Count(teams, "team")}," : "";
        return $"Its class of {students}{inTeams} can be this round's roster. Tags come along, and rankings stay behind.";
    }

    public static RichText Repeats(int students) => $"{Count(students, "student")} had a topic that is on this menu too.";

    public static RichText Brought(Round round) =>
        $"{Bold($"{Count(round.Students().Count(), "student", "is", "are")} on the roster.")}";
}
