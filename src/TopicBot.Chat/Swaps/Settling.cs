namespace TopicBot.Chat;

/// <summary>Takes an agreed swap to its end: carried out, put to the instructor, or called off.</summary>
internal static class Settling
{
    public static readonly Handler Approve = new("swap-approve", Access.Instructor, turn =>
        turn.Round.FindOffer(turn.Argument(0)) is { IsAgreed: true } offer ? Settle(turn, offer, isApproved: true) : Gone(turn));

    public static readonly Handler Refuse = new("swap-refuse", Access.Instructor, turn =>
        turn.Round.FindOffer(turn.Argument(0)) is { IsAgreed: true } offer
            ? Ended(turn, offer, "Your instructor did not approve it.", $"The swap is off, and I am telling them.")
            : Gone(turn));

    public static ChatReply Agreed(Turn turn, Offer offer) =>
        Settle(turn, offer, isApproved: turn.Round.Settings.Swaps == SwapMode.Free);

    public static Screen Gone(Turn turn) => Say($"That swap is no longer open.", Onward(turn));

    /// <param name="reason">For the other students in it.</param>
    /// <param name="answer">For the caller.</param>
    public static ChatReply Ended(Turn turn, Offer offer, string reason, RichText answer)
    {
        // Someone who never answered an offer need not hear that it is off.
        var waiting = offer.IsAgreed ? offer.Students : [offer.From];
        return Turn.Save(turn.Round.WithoutOffer(offer).Tell(waiting.Except([turn.Me.Id]), new SwapFailed(reason)), saved =>
            Say(answer, Onward(saved)));
    }

    public static IEnumerable<Offer> AwaitingApproval(Round round) =>
        round.Offers.Where(offer => offer.IsAgreed && offer.Stands(round));

    public static Button[] Verdicts(Round round, Offer offer) =>
        [Approve.Button("Approve the swap", round, offer.Id).Primary(), Refuse.Button("Refuse it", round, offer.Id)];

    private static Button Onward(Turn turn) => turn.IsInstructor ? Status.Back(turn.Round) : MyResult.Button(turn.Round);

    private static ChatReply Settle(Turn turn, Offer offer, bool isApproved)
    {
        var round = turn.Round;
        var traded = Trading.Apply(round, offer, turn.Now);
        if (traded is ParseFailure<Round> { Errors: [var problem, ..] })
        {
            return Ended(turn, offer, problem, $"{RichText.Sentence(problem)} Nothing has changed.");
        }

        if (!isApproved)
        {
            return Turn.Save(round.WithOffer(offer with { IsAgreed = true }).TellInstructors(new SwapAwaitsApproval(offer.Id)),
                saved => Say($"Your instructor has to approve it. I will tell you what they say.", Onward(saved)));
        }

        var what = offer.To is null ? $"Moved to {Plain(round.TitleOf(offer.Takes))}" : "Swapped topics";
        var swapped = ((ParseSuccess<Round>)traded).Value.WithoutOffer(offer).Logged(turn, what, offer.Students).TellAffected(turn);
        return Turn.Save(swapped, saved =>
            (offer.Students.Contains(saved.Me.Id) ? MyResult.Standing(saved) : Status.Of(saved))
                .After($"{RichText.Bold("The swap is made.")}"));
    }
}
