using TopicBot.Parsing.Topics;

namespace TopicBot.Chat;

/// <summary>A student's side of swapping: asking for a trade or a move, and answering.</summary>
internal static class Swaps
{
    private const string With = "with";
    private const string To = "to";

    public static readonly Command Swap = new(
        "swap", Access.Anyone, "Trade topics with a classmate, or move to a free one", turn => Refusal(turn) ?? Run(turn))
    {
        Options =
        [
            new(With, "The classmate to trade with", OptionKind.Person),
            new(To, "The free topic to move to", OptionKind.Topic),
        ],
        LooseWords = To,
        Prefers = [Phase.Announced],
    };

    public static readonly Handler Trade = new("trade", Access.Anyone, turn => Refusal(turn) ?? (ChatReply)AskWithWhom(turn.Round));

    public static readonly Handler Move = new("swap-move", Access.Anyone, turn => Refusal(turn) ?? MoveToPicked(turn));

    public static readonly Handler Accept = new("swap-accept", Access.Anyone, turn =>
        turn.Round.FindOffer(turn.Argument(0)) is { IsAgreed: false } offer && offer.To == turn.Me.Id
            ? Settling.Agreed(turn, offer)
            : Settling.Gone(turn));

    public static readonly Handler Decline = new("swap-decline", Access.Anyone, turn =>
        turn.Round.FindOffer(turn.Argument(0)) is { } offer && offer.Students.Contains(turn.Me.Id)
            ? Settling.Ended(turn, offer, "The other student called it off.", $"The swap is off. You keep your topic.")
            : Settling.Gone(turn));

    public static Button[] Answers(Round round, Offer offer) =>
        [Accept.Button("Accept", round, offer.Id).Primary(), Decline.Button("Decline", round, offer.Id)];

    private static Screen? Refusal(Turn turn)
    {
        var round = turn.Round;
        var hasTopic = round.TopicOf(turn.Me.Id) is not null;
        return round switch
        {
            { Result: null } =>
                Say($"There is nothing to swap until the result is announced.", Ballots.Rank.Button("My ranking", round)),
            _ when turn.IsInstructor && !hasTopic => Say(
                $"Swaps are for students. In this round they are: {Settings.Swapping.Show(round)}.",
                Configuring.Button("Change that", round, Settings.Swapping)),
            { Settings.Swaps: SwapMode.Off } =>
                Say($"Swaps are off in this round. Your instructor can turn them on.", MyResult.Button(round)),
            _ => hasTopic ? null : Say($"You have no topic to swap.", MyResult.Button(round)),
        };
    }

    private static Form AskWithWhom(Round round)
    {
        FormField classmate = new(With, "Whose topic would you like?", FieldKind.People) { Required = true };
        return new Form("Offer a trade", Swap.Route(round), [classmate]) { Submit = "Offer" };
    }

    private static ChatReply MoveToPicked(Turn turn) =>
        turn.Round.Offered().FirstOrDefault(topic => Token.Of(topic) == turn.Value) is { } picked
            ? MoveTo(turn, picked)
            : Show(turn);

    private static ChatReply Run(Turn turn)
    {
        if (turn.People(With) is [var classmate, ..])
        {
            return Propose(turn, classmate);
        }

        var finder = new TopicFinder(turn.Round.Menu with { Topics = turn.Round.Offered() });
        return turn.Text(To) is not { } typed ? Show(turn)
            : finder.Find(typed) is { } topic ? MoveTo(turn, topic)
            : Show(turn).After(RichText.Sentence(NoSuchTopic(finder, typed)));
    }

    private static ChatReply MoveTo(Turn turn, Topic topic)
    {
        var own = turn.Round.TopicOf(turn.Me.Id)!;
        return topic == own ? Show(turn).After($"That is your topic already.")
            : !Trading.FreeTopics(turn.Round).Contains(topic)
                ? Show(turn).After($"{RichText.Bold(topic.Title)} is taken. You could offer a trade to whoever has it.")
            : Settling.Agreed(turn, new(Token.New(), turn.Me.Id, own.Code, null, topic.Code));
    }

    private static ChatReply Propose(Turn turn, ChatMember classmate)
    {
        var round = turn.Round;
        var own = round.TopicOf(turn.Me.Id)!;
        if (round.TopicOf(classmate.Id) is not { } theirs || theirs == own)
        {
            return Show(turn).After($"{classmate.Name} has no other topic to trade for yours.");
        }

        var offer = new Offer(Token.New(), turn.Me.Id, own.Code, classmate.Id, theirs.Code);
        return round.Offers.Any(other => other with { Id = offer.Id, IsAgreed = false } == offer)
            ? Show(turn).After($"You have offered that already.")
            : Turn.Save(round.WithOffer(offer).Tell([classmate.Id], new SwapOffered(offer.Id)),
                saved => Show(saved).After($"{RichText.Bold("Offered.")} I will tell you what {classmate.Name} says."));
    }

    private static Screen Show(Turn turn)
    {
        var (round, me) = (turn.Round, turn.Me.Id);
        var own = round.TopicOf(me)!;
        var offers = round.Offers.Where(offer => offer.Students.Contains(me) && offer.Stands(round)).ToList();
        var received = offers.Find(offer => offer.To == me && !offer.IsAgreed);
        var made = offers.Find(offer => offer.From == me);
        var move = new Picker("Move to a free topic", Move.Route(round), []);
        return new(
        [
            new Paragraph($"Your topic is {own.Linked()}."),
            .. Listed("Offered to you", new[] { received }.OfType<Offer>().Select(offer => offer.Describe(round))),
            .. Listed("Waiting for an answer",
                offers.Where(offer => offer == made || offer.IsAgreed).Select(offer => offer.Describe(round))),
            .. If(round.Settings.Swaps == SwapMode.Approval, new SmallPrint($"Your instructor approves each swap.")),
        ])
        {
            Pickers = Sections.Pickers(
                [.. Trading.FreeTopics(round).Except([own])],
                round.Menu.Topics,
                Sections.Chosen(turn, argument: 0),
                move,
                Swap.Route(round)),
            Buttons =
            [
                .. received is null ? [] : Answers(round, received),
                Trade.Button("Offer a trade", round),
                .. made is null ? [] : new[] { Decline.Button("Take my offer back", round, made.Id) },
            ],
        };
    }
}
