using TopicBot.Assigning.Explaining;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Features.Results;

internal static class MyResultText
{
    public const string Help = "See your ranking, and later your topic";
    public const string WhyNot = "Why not a better choice?";

    public static RichText CannotSayWhy =>
        $"Things have changed since the result was worked out, so I cannot say why it is not a better one.";

    public static RichText NoDates => $"You have nothing with a date, so there is no calendar yet.";

    public static RichText AboutCalendar =>
        $"Open this file to add your dates to your calendar. It does not update itself: after a change, get it again.";

    public static RichText Describe(Round round, Participant me, WhyNotReason reason, bool showsFigures)
    {
        var sentence = showsFigures ? reason.Sentence : reason.WithoutFigures;
        if (round.Result?.Proof?.Kept is not null && round.IsUsedUp(round.Menu.Find(reason.Topic)!))
        {
            sentence = round.GivenGroupsOn(reason.Topic).Any() ? "That talk has been given already." : "Its day has gone by.";
        }

        var title = Bold(round.TitleOf(reason.Topic));
        return $"{title}{round.AsRole(reason.Role)} ({round.RankName(me, reason.Topic)}): {Sentence(sentence)}";
    }
}
