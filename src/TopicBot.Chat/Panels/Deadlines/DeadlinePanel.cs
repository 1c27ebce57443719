using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels.Deadlines;

/// <summary>For instructors: what the clock will bring.</summary>
internal static class DeadlinePanel
{
    public static ScreenBlock[] Blocks(Round round, Instant now)
    {
        if (round.Deadline is not { } deadline)
        {
            return [new Paragraph(DeadlineText.None)];
        }

        var nextReminder = ReminderTimes.ToRank(round).Where(moment => moment > now).Cast<Instant?>().Min();
        return
        [
            new Paragraph(DeadlineText.Closes(round, deadline, nextReminder)),
            .. If(IsZoneUnknown(round), new SmallPrint(DeadlineText.ReadAsUtc)),
        ];
    }

    public static bool IsZoneUnknown(Round round) => round is { Deadline: not null, HasZone: false }
        and ({ Phase: RoundPhase.Draft } or { Phase: RoundPhase.Open, TypedDeadline: not null });
}
