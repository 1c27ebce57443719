using TopicBot.Chat.Handling;
using TopicBot.Rounds.Answers;
using TopicBot.Rounds.State;

namespace TopicBot.Chat.Features.Rankings;

/// <summary>How a route names one of a student's lists.</summary>
internal static class ListKeys
{
    public const string Vetoes = "v";

    private const string Ranked = "r";

    public static string KeyOf(AnswerList list) => list switch
    {
        VetoList => Vetoes,
        MarkedList marked => $"{marked.Index}",
        _ => Ranked,
    };

    /// <summary>The list that the route's first argument names, or else the round's first.</summary>
    public static AnswerList ListOf(RequestContext context)
    {
        var round = context.Round;
        var key = context.Argument(0);
        if (key == Vetoes && round.Settings.Vetoes > 0)
        {
            return new VetoList(round);
        }

        if (round.Settings.Ask == AskMode.Rank)
        {
            return new RankedList(round);
        }

        var marked = MarkedList.AllOf(round);
        return marked.FirstOrDefault(list => KeyOf(list) == key) ?? marked[0];
    }
}
