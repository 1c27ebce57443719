using System.Diagnostics;
using TopicBot.Calendar.Dates;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Wording;

/// <summary>Why a change is refused that would alter the past, whichever command asked for it.</summary>
internal static class PastText
{
    public static RichText LeftOutOfFigures =>
        $"Talks that have been given, and days that have gone by, are left out of these numbers.";

    public static string Describe(Round round, ChangeRefusal refusal) => refusal switch
    {
        TalkWasGiven given =>
            $"{round.TitleOf(given.Group)} was presented on {DateText.Write(round.DateOf(given.Group)!.Value)}, "
            + "and a talk that was given cannot change.",
        DateHasPassed passed =>
            $"That would put {round.TitleOf(passed.Code)} on {DateText.Write(passed.Date)}, which has gone by.",
        _ => throw new UnreachableException(),
    };
}
