using System.Diagnostics;
using TopicBot.Assigning.Courses;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Panels.Offers;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;
using static TopicBot.Chat.Screens.RichText;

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
    public const string OfferedToYou = "Offered to you";
    public const string Waiting = "Waiting for an answer";
    public const string TakeBack = "Take my offer back";
    public const string ChangeThat = "Change that";

    public static RichText NotAnnounced => $"There is nothing to swap until the result is announced.";

    public static RichText Off => $"Swaps are off in this round. Your instructor can turn them on.";

    public static RichText NoTopic => $"You have no topic to swap.";

    public static RichText Gone => $"That swap is no longer open.";

    public static RichText InstructorApproves => $"Your instructor approves each swap.";

    public static RichText MovesAsTeam => $"Your team moves as one, once every member has agreed.";

    public static RichText AwaitsApproval => $"Your instructor has to approve it. I will tell you what they say.";

    public static RichText Made => $"{Bold("The swap is made.")}";

    public static RichText ForStudents(Round round) =>
        $"Swaps are for students. In this round they are: {SettingDefinitions.Swaps.Show(round)}.";

    public static RichText YourTopic(Topic topic) => $"Your topic is {topic.Linked()}.";

    public static RichText Offered(Round round, SwapOffer offer) =>
        $"{Bold("Offered.")} I will tell you what {round.NamesOf(offer.YetToAnswer)} {Verb(offer, "says", "say")}.";

    public static RichText Seconded(Round round, SwapOffer offer) =>
        $"{Bold("You agreed.")} {round.NamesOf(offer.YetToAnswer)} {Verb(offer, "has", "have")} yet to.";

    public static RichText Describe(Round round, ChangeRefusal refusal) => refusal switch
    {
        AlreadyOwnTopic => $"That is your topic already.",
        TopicTaken taken => $"{Bold(taken.Topic.Title)} is taken. You could offer a trade to whoever has it.",
        NothingToTrade nothing => $"{nothing.Classmate.Name} has no other topic to trade for yours.",
        TalkWasGiven => Sentence(PastText.Describe(round, refusal)),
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
