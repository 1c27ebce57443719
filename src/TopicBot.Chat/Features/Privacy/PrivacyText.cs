using TopicBot.Chat.Screens;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Privacy;

internal static class PrivacyText
{
    public const string ForgetHelp = "Erase everything stored about you";
    public const string Erase = "Erase my data";
    public const string DeleteHelp = "Erase a round, with its rankings and its posts";
    public const string Delete = "Delete the round";
    public const string ExportFirst = "Export first";

    public static RichText AskToForget => $"Erase your name, rankings and topics from every round here? That cannot be undone.";

    public static RichText WhatYouGiveUp => $"You give up any topic that you have, and leave any roster that you are on. "
        + $"If an instructor took you off a round, or made a rule about you, that stays, without your name.";

    public static RichText BeyondReach =>
        $"Backups expire by themselves. Files that your instructor exported, and reminders that named you, are beyond my reach.";

    public static RichText RankingsChanged => $"{Bold("Not deleted yet:")} the number of rankings has changed since I asked.";

    public static RichText Kept => $"I will keep it, and ask you again before it is erased.";

    public static RichText Erased(int rounds)
    {
        if (rounds == 0)
        {
            return $"No round here has anything stored about you as a student.";
        }

        return $"Your data is erased from {Count(rounds, "round")}.";
    }

    public static RichText AskToDelete(Round round, int rankings) =>
        $"Delete {Bold(round.Title)}? That erases its topics and {Count(rankings, "ranking")}, "
            + $"and takes its menu and announcement out of the channel. It cannot be undone.";

    public static RichText Deleted(Round round) => $"{Bold(round.Title)} is deleted.";
}
