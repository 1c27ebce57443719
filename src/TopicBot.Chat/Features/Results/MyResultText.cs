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

    public static RichText Describe(Round round, Participant me, WhyNotReason reason)
    {
        var sentence = reason.Sentence;
        if (round.Settings.Ask == AskMode.Rate && reason.Kind == ReasonKind.Others)
        {
            // Ratings have no ranks to count the loss in.
            sentence = "Giving it to you would have left the class as a whole with topics it likes less.";
        }

        return $"{Bold(round.TitleOf(reason.Topic))} ({round.RankName(me, reason.Topic)}): {Sentence(sentence)}";
    }
}
