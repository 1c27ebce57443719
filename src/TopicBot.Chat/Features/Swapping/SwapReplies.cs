using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Inputs.Settings;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Offers;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Panels.TopicLists;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.Events;
using TopicBot.Rounds.Journal;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Swapping;

/// <summary>What someone sees after a step of a swap.</summary>
internal static class SwapReplies
{
    /// <summary>Null if the caller may ask for a swap.</summary>
    public static Screen? Refusal(RequestContext context)
    {
        var round = context.Round;
        var isOnlyInstructor = context.IsInstructor && !round.HasPlace(context.Me.Id);
        return SwapChanges.WhyCannotSwap(round, context.Me.Id) switch
        {
            null => null,
            NotAnnouncedYet => Say(SwapText.NotAnnounced, Routes.Rank.Button(CommonText.MyRanking, round)),
            _ when isOnlyInstructor =>
                Say(SwapText.ForStudents(round), SettingDefinitions.Swaps.Button(SwapText.ChangeThat, round)),
            TalkWasGiven given => Say(SwapText.Describe(round, given), CommonButtons.MyResult(round)),
            SwapsAreOff => Say(SwapText.Off, CommonButtons.MyResult(round)),
            _ => Say(SwapText.NoTopic, CommonButtons.MyResult(round)),
        };
    }

    public static ChatReply To(RequestContext context, ChangeOutcome outcome) => outcome switch
    {
        RoundChange change => new SaveReply(change, saved => After(saved, change.Events[0])),
        OfferGone => Say(SwapText.Gone, NextStep(context)),
        _ => Overview(context).After(SwapText.Describe(context.Round, (ChangeRefusal)outcome)),
    };

    /// <summary>For a student who has a topic: their offers, and the topics that they could move to.</summary>
    public static Screen Overview(RequestContext context)
    {
        var round = context.Round;
        var me = context.Me.Id;
        var ahead = round.PlacesAheadOf(me);
        var own = PickedPlace(context) ?? (ahead is [var first, ..] ? first : round.PlacesOf(me)[^1]);
        var hasSeveral = round.Settings.Policy.HasSeveralPlaces();
        var offers = round.Offers.Where(offer => offer.Students.Contains(me) && round.IsStanding(offer)).ToList();
        var received = offers.Find(offer => offer.YetToAnswer.Contains(me));
        var made = offers.Find(offer => offer.From == me);
        var teammates = round.WhoMovesWith(own);
        var free = round.FreeTopicsFor(own);
        var move = new Picker(SwapText.MoveToFree, Routes.SwapMove.For(round, "", ControlTokens.Of(own)), []);
        var others = new Picker(
            SwapText.MoveAnother,
            Routes.Swap.For(round),
            [.. ahead.Except([own]).Select(place => SwapQuestions.ChoiceOf(round, place))]);
        var section = TopicPickers.SectionOf(context, argument: 0);
        return new(
        [
            new Paragraph(hasSeveral ? SwapText.OnePlace : SwapText.YourTopic(round.Menu.Find(own.Topic)!)),
            .. hasSeveral ? PlacesPanel.Ahead(round, context.Me) : [],
            .. If(hasSeveral, new Paragraph(SwapText.Moving(round, own, free.Count))),
            .. OfferPanel.Blocks(SwapText.OfferedToYou, round, offers.Where(offer => offer == received)),
            .. OfferPanel.Blocks(SwapText.Waiting, round, offers.Where(offer => !offer.YetToAnswer.Contains(me))),
            .. If(teammates.Count > 0, new SmallPrint(SwapText.MovesAsTeam)),
            .. If(round.Settings.Swaps == SwapMode.Approval, new SmallPrint(SwapText.InstructorApproves)),
        ])
        {
            Pickers =
            [
                .. TopicPickers.For(free, round.Menu.Topics, section, move, Routes.Swap.For(round, 0, ControlTokens.Of(own))),
                .. If(others.Choices.Count > 0, others),
            ],
            Buttons =
            [
                .. received is null ? [] : OfferPanel.ForClassmate(round, received),
                Routes.Trade.Button(SwapText.OfferTrade, round),
                .. IfAny(made, offer => Routes.SwapDecline.Button(SwapText.TakeBack, round, offer.Id)),
            ],
        };
    }

    /// <summary>The caller's place still to come that a picker or the route's second argument names.</summary>
    public static Place? PickedPlace(RequestContext context) =>
        context.Round.PlacesAheadOf(context.Me.Id)
            .IntersectBy([context.Value, context.Argument(1)], ControlTokens.Of)
            .FirstOrDefault();

    private static ChatReply After(RequestContext context, RoundEvent happened) => happened switch
    {
        TradeProposed proposed => Overview(context).After(SwapText.Offered(context.Round, proposed.Offer)),
        SwapSeconded seconded => Overview(context).After(SwapText.Seconded(context.Round, seconded.Offer)),
        SwapAgreed => Say(SwapText.AwaitsApproval, NextStep(context)),
        SwapFellThrough failed => Say(SwapText.Describe(context.Round, failed.Failure), NextStep(context)),
        HistoryEvent made when made.Students.Contains(context.Me.Id) => StandingScreens.ForStudent(context).After(SwapText.Made),
        _ => RedirectReply.ToStatus(context.Round, SwapText.Made),
    };

    private static Button NextStep(RequestContext context) =>
        context.IsInstructor ? CommonButtons.Status(context.Round) : CommonButtons.MyResult(context.Round);
}
