using TopicBot.Assigning.Wording;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Panels.Waiting;

/// <summary>What a student on the waiting list is told.</summary>
internal static class WaitingText
{
    public const string Accept = "Take the seat";
    public const string Decline = "No, thanks";

    public static RichText Position(Round round, Participant me) =>
        $"You are {Bold($"number {round.WaitingPositionOf(me)}")} on the waiting list of {Bold(round.Title)}. "
        + $"When it is your turn for a free seat, I will offer it to you.";

    public static RichText Why(Round round) => Sentence(TagText.WhyWaiting(round.HasPriorities()));

    public static RichText Offer(Round round, Participant me, SeatOffer offer)
    {
        var topic = round.Menu.Find(offer.Group.Topic)!;
        var forWhom = round.HasTeammates(me) ? "your team" : "you";
        return $"A seat in {topic.Linked()}{round.SuffixOf(offer.Group)} has come free in {round.Title}. "
            + $"I hold it for {forWhom} until {round.When(offer.Until)}.";
    }
}
