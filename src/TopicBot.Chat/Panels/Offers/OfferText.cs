using TopicBot.Assigning.Wording;
using TopicBot.Calendar.Wording;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.State;
using TopicBot.Rounds.Swaps;
using static TopicBot.Chat.Screens.RichText;

namespace TopicBot.Chat.Panels.Offers;

internal static class OfferText
{
    public const string Accept = "Accept";
    public const string Decline = "Decline";
    public const string Approve = "Approve the swap";
    public const string Refuse = "Refuse it";

    public static RichText Describe(Round round, SwapOffer offer)
    {
        var who = round.NamesOf(offer.Givers);
        var (gives, takes, role) = (round.TitleAndDayOf(offer.Gives), round.TitleAndDayOf(offer.Takes), round.AsRole(offer.Role));
        if (offer.To is null)
        {
            return $"{who} would move from {gives} to {takes}{role}";
        }

        var other = round.NamesOf(offer.Takers);
        return $"{who} would give {gives} to {other}, and get {takes}{role}";
    }

    public static RichText Describe(Round round, SwapFailure failure) => Sentence(failure switch
    {
        { Kind: SwapFailureKind.CalledOff } => "Another student in it called it off.",
        { Kind: SwapFailureKind.NotApproved } => "Your instructor did not approve it.",
        { Kind: SwapFailureKind.OutOfDate } =>
            "That swap is out of date: a topic has changed hands or been presented since, or swaps were turned off.",
        { Violation: { } rule } =>
            $"That swap would break a rule. "
            + $"{ViolationText.Describe(rule, new(round.Menu, []) { Policy = round.Settings.Policy })}",
        { Shortage: { } shortage } => ScheduleText.Describe(shortage),
        _ => "The course's rules do not allow that swap.",
    });
}
