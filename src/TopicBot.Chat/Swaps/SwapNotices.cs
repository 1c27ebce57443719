namespace TopicBot.Chat;

internal sealed record SwapOffered(string OfferId) : Notice
{
    public override bool IsCurrent(Round round, Instant now) =>
        round.FindOffer(OfferId) is { IsAgreed: false } offer && offer.Stands(round);

    public override Screen Write(Round round, string reader)
    {
        var offer = round.FindOffer(OfferId)!;
        return Say(
            $"{round.NameOf(offer.From)} offers you {round.Menu.Find(offer.Gives)!.Linked()} "
                + $"for your topic in {round.Title}, {RichText.Bold(round.TitleOf(offer.Takes))}.",
            Swaps.Answers(round, offer));
    }

    public override Screen WriteForChannel(Round round, PlatformTraits traits) =>
        Say($"A classmate offers you a trade in {RichText.Bold(round.Title)}.", Swaps.Swap.Button("See the offer", round).Primary());
}

internal sealed record SwapAwaitsApproval(string OfferId) : InstructorNotice
{
    public override bool IsCurrent(Round round, Instant now) =>
        Settling.AwaitingApproval(round).Any(offer => offer.Id == OfferId);

    public override Screen Write(Round round, string reader)
    {
        var offer = round.FindOffer(OfferId)!;
        return Say($"A swap in {round.Title} needs your approval: {offer.Describe(round)}.", Settling.Verdicts(round, offer));
    }
}

internal sealed record SwapFailed(string Reason) : Notice
{
    public override Screen Write(Round round, string reader) =>
        Say($"Your swap in {RichText.Bold(round.Title)} did not go ahead. {RichText.Sentence(Reason)}", MyResult.Button(round));

    public override Screen WriteForChannel(Round round, PlatformTraits traits) =>
        Say($"Your swap in {RichText.Bold(round.Title)} did not go ahead.", MyResult.Button(round));
}
