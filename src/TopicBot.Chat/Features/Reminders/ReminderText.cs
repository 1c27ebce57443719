using System.Diagnostics;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Reminders;

internal static class ReminderText
{
    public const string Help = "Remind those who have not ranked yet";
    public const string OptOut = "No direct messages";

    public static RichText RemindingChannel =>
        $"I am posting a reminder in the channel. With a roster, I could remind just those who are missing.";

    public static RichText Reminding(string whom) => $"I am reminding {whom}.";

    public static RichText OptedIn(Round round) =>
        $"I will send you reminders and news of {Bold(round.Title)} as direct messages.";

    public static RichText OptedOut(Round round) => $"I will send you no direct messages about {Bold(round.Title)}.";

    public static RichText Describe(ChangeRefusal refusal) => refusal switch
    {
        RankingNotOpen => $"Ranking is not open, so there is nothing to remind anyone of.",
        NobodyToRemind => $"Everyone I can reach has ranked, so nobody needs a reminder.",
        RemindedJustNow => $"A reminder went out in the last ten minutes, so I sent no other.",
        _ => throw new UnreachableException(),
    };
}
