using System.Diagnostics;
using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Wording;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Panels.Offers;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Wording.Phrases;

namespace TopicBot.Chat.Features.Swapping;

internal static class SwapText
{
    public const string Help = "Trade topics with a classmate, or move to a free one";
    public const string WithHelp = "The classmate to trade with";
    public const string ToHelp = "The free topic to move to";
    public const string OfferTrade = "Offer a trade";
    public const string Offer = "Offer";
    public const string WhoseTopic = "Whose topic would you like?";
    public const string MoveToFree = "Move to a free topic";
    public const string MoveAnother = "Move another of my places";
    public const string PickPlace = "Pick the place to give up";
    public const string PickTrade = "Pick a trade to offer";
    public const string OfferedToYou = "Offered to you";
    public const string Waiting = "Waiting for an answer";
    public const string TakeBack = "Take my offer back";
    public const string ChangeThat = "Change that";

    private const int LongestInPair = 30;

    public static RichText NotAnnounced => $"There is nothing to swap until the result is announced.";

    public static RichText Off => $"Swaps are off in this round. Your instructor can turn them on.";

    public static RichText NoTopic => $"You have no topic to swap.";

    public static RichText Gone => $"That swap is no longer open.";

    public static RichText InstructorApproves => $"Your instructor approves each swap.";

    public static RichText MovesAsTeam => $"Your team moves as one, once every member has agreed.";

    public static RichText AwaitsApproval => $"Your instructor has to approve it. I will tell you what they say.";

    public static RichText OnePlace => $"A swap changes one of your places, and keeps its role. You have these ahead:";

    public static RichText Made => $"{Bold("The swap is made.")}";

    public static RichText ForStudents(Round round) =>
        $"Swaps are for students. In this round they are: {SettingDefinitions.Swaps.Show(round)}.";

    public static RichText YourTopic(Topic topic) => $"Your topic is {topic.Linked()}.";

    public static RichText Moving(Round round, Place own, int freeTopics)
    {
        var room = freeTopics == 0
            ? "no topic has room, but you can offer a trade"
            : $"{Count(freeTopics, "topic", "has", "have")} room";
        return $"To move from {round.TitleAndDayOf(own.GroupKey)}{round.AsRole(own.Role)}: {room}.";
    }

    public static RichText WhichPlace(Topic topic) => $"Which of your places would you give up for {Bold(topic.Title)}?";

    public static RichText WhichTrade(Round round, Participant classmate) =>
        $"Which trade would you like to offer {round.NameOf(classmate.Id)}?";

    public static RichText Describe(Round round, (Place Own, Place Theirs) trade, int number) =>
        $"{Bold($"{number}.")} Give {round.TitleAndDayOf(trade.Own.GroupKey)}, "
        + $"and get {round.TitleAndDayOf(trade.Theirs.GroupKey)}{round.AsRole(trade.Own.Role)}";

    public static string Label(Round round, (Place Own, Place Theirs) trade, int number) =>
        $"{number}. {TextClipper.Line(round.TitleOf(trade.Own.GroupKey), LongestInPair)} "
        + $"→ {round.TitleOf(trade.Theirs.GroupKey)}";

    public static string Label(Round round, Place place)
    {
        var day = round.DateOf(place.GroupKey) is { } date ? English.Day(date.ToDateOnly()) : null;
        string?[] parts = [day, round.Settings.Policy.Roles.NameOf(place.Role), round.TitleOf(place.GroupKey)];
        return string.Join(" · ", parts.OfType<string>());
    }

    public static RichText Offered(Round round, SwapOffer offer) =>
        $"{Bold("Offered.")} I will tell you what {round.NamesOf(offer.YetToAnswer)} {Verb(offer, "says", "say")}.";

    public static RichText Seconded(Round round, SwapOffer offer) =>
        $"{Bold("You agreed.")} {round.NamesOf(offer.YetToAnswer)} {Verb(offer, "has", "have")} yet to.";

    public static RichText Describe(Round round, ChangeRefusal refusal) => refusal switch
    {
        AlreadyOwnTopic => $"That is your topic already.",
        TopicTaken taken => $"{Bold(taken.Topic.Title)} is taken. You could offer a trade to whoever has it.",
        TopicClosed closed => Sentence(CommonText.Describe(closed)),
        TopicDoesNotRun idle => $"Nobody presents {Bold(idle.Topic.Title)}, and it would need others in its roles too.",
        NothingToTrade nothing => $"{nothing.Classmate.Name} has no other topic to trade for yours.",
        TalkWasGiven or DateHasPassed => Sentence(PastText.Describe(round, refusal)),
        AlreadyOffered => $"You have offered that already.",
        _ => throw new UnreachableException(),
    };

    /// <summary>For whoever ended the swap, or tried to make it.</summary>
    public static RichText Describe(Round round, SwapFailure failure) => failure.Kind switch
    {
        SwapFailureKind.CalledOff => $"The swap is off. You keep your topic.",
        SwapFailureKind.NotApproved => $"The swap is off, and I am telling them.",
        _ => $"{OfferText.Describe(round, failure)} Nothing has changed.",
    };

    private static string Verb(SwapOffer offer, string forOne, string forMore) => offer.YetToAnswer.Count == 1 ? forOne : forMore;
}
