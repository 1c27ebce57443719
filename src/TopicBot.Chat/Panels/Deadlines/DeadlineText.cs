using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Panels.Deadlines;

internal static class DeadlineText
{
    public static RichText None => $"There is no deadline, so ranking stays open until you close it or announce.";

    public static RichText ReadAsUtc => $"I read the deadline as UTC. If that is not the time you meant, set the time zone.";

    public static RichText Closes(Round round, Instant deadline, Instant? nextReminder)
    {
        var then = round.Settings.AnnouncesAtDeadline ? "Then I solve and announce." : "Then I tell you, and you solve.";
        RichText closes = $"Ranking closes {round.When(deadline)}. {then}";
        if (nextReminder is not { } next)
        {
            return closes;
        }

        return $"{closes} The next reminder goes out {round.When(next)}.";
    }
}
