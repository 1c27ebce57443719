using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Platforms;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Status;

internal static class StatusText
{
    public const string Help = "See who has ranked, and what happens next";

    public const string NotRankedYet = "Not ranked yet";
    public const string TooFewPicks = "Too few picks";
    public const string Ranked = "Ranked";
    public const string Extensions = "Extensions";
    public const string WaitingList = "Waiting, in this order";
    public const string SeatsOffered = "Seats on offer";
    public const string SeatMore = "Seat those who wait";
    public const string Demand = "Demand";
    public const string SwapWaits = "A swap waits for your approval";
    public const string Unreachable = "Direct messages closed, so I name them in the channel";

    public const string Schedule = "Schedule";
    public const string Export = "Export";
    public const string Reopen = "Open ranking again";
    public const string Close = "Close ranking";
    public const string RemindNow = "Remind now";
    public const string SayWho = "Say who takes part";
    public const string SetDeadline = "Set a deadline";
    public const string Refresh = "Refresh";

    private const int MostUnwantedNamed = 8;

    public static RichText PostDeleted => $"One of my posts was deleted from the channel.";

    public static RichText Reposting => $"I am posting what was deleted again.";

    public static string Converse(PlatformTraits traits) => $"Give each group a {traits.ConversationNoun}";

    public static RichText ConversationRefused(string? reason) =>
        RichText.Join(" ", [$"{Bold("Some groups have no conversation yet.")}", .. IfAny(reason, Sentence)]);

    public static RichText ProposalsWait(int proposals) =>
        $"{Count(proposals, "proposed topic", "waits", "wait")} for your answer.";

    public static RichText Open(Round round) => $"{Bold("Open.")} {CommonText.Turnout(round)}.";

    public static RichText Closed(Round round) => $"{Bold("Ranking is closed.")} {CommonText.Turnout(round)}.";

    public static RichText Announced(Allocation places)
    {
        var students = places.Students.Count();
        var what = places.Count > students ? $"{places.Count} places in all" : "a topic";
        return $"{Bold("Announced.")} {Count(students, "student", "has", "have")} {what}.";
    }

    public static RichText WillBeErased(Round round, Instant erasure) => $"This round will be erased on {round.When(erasure)}.";

    public static RichText Extension(Round round, Participant person) =>
        $"{round.LabelOf(person)} can rank until {round.When(person.ExtendedUntil.GetValueOrDefault())}";

    public static RichText SeatOffered(Round round, Participant person)
    {
        var (group, until) = person.Waiting!.Offer!;
        return $"{round.TitleOf(group)}: held for {round.LabelOf(person)} until {round.When(until)}";
    }

    public static RichText Unwanted(IEnumerable<string> titles) => $"On nobody's list: {Few(titles, MostUnwantedNamed)}";

    public static RichText Describe(TopicDemand demand)
    {
        var firsts = demand.Firsts > 0 ? $", first on {demand.Firsts}" : "";
        return $"{demand.Topic.Title}: on {Count(demand.Lists, "list")}{firsts}";
    }
}
