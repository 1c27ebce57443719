using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Panels.Tags;
using TopicBot.Chat.Panels.Teams;
using TopicBot.Chat.Panels.Waiting;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Chat.Wording;
using TopicBot.Rounds.Changes;
using TopicBot.Rounds.People;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.RichText;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Panels.Standing;

/// <summary>Where the caller stands in a round as a student.</summary>
internal static class StandingScreens
{
    /// <summary>Why the caller has no part in the round, or null if they have one or can take one.</summary>
    public static Screen? ForOutsider(RequestContext context)
    {
        var (round, me) = (context.Round, context.Me);
        if (context.IsInstructor && !round.TakesPart(me))
        {
            return Say(
                StandingText.YouAreInstructor,
                Routes.List.Button(CommonText.SeeTopics, round),
                Routes.Join.Button(StandingText.TakePartToo, round));
        }

        return AnswerChanges.WhyShutOut(round, me) switch
        {
            TakenOffTheClass => Say(StandingText.TakenOff(round)),
            NotOnRoster when me.AskedToJoin => Say(StandingText.AskedToJoin(round)),
            NotOnRoster => Say(StandingText.NotOnTheRoster(round), Routes.AskToJoin.Button(StandingText.AskToJoin, round)),
            _ => null,
        };
    }

    /// <summary>Their answer or their topic, without the reasons that take solving to find.</summary>
    public static Screen ForStudent(RequestContext context)
    {
        var (round, me) = (context.Round, context.Me);
        var places = round.PlacesOf(me.Id);
        var mayRank = places.Count == 0 && (round.IsOpenFor(me, context.Now) || round.Result is not null)
            && !round.WasLeftWaiting(me);
        var expectsNews = places.Count == 0 || round.HasDates();
        var hasCalendar = round.HasDates() && places.Any(place => round.DateOf(place.GroupKey) is not null);
        var rank = me.HasAnswered ? Routes.Rank.Button(StandingText.ChangePicks, round) : CommonButtons.RankTopics(round);
        var body = places switch
        {
            [] when round.IsWaiting(me) => [.. WaitingPanel.Blocks(round, me, context.Now), .. AnswerPanel.Blocks(round, me)],
            [] => Unplaced(context, mayRank),
            [var only] when !round.Settings.Policy.HasSeveralPlaces() => Placed(round, me, only),
            _ => [.. PlacesPanel.InFull(round, me)],
        };
        return new([new Heading($"{round.Title}"), .. body, .. TagPanel.Of(round, me, isOwn: true)])
        {
            Self = Routes.Mine.For(round),
            Buttons =
            [
                .. WaitingPanel.Buttons(round, me, context.Now),
                .. If(mayRank, rank),
                .. places.Count == 0 ? TeamPanel.Button(round, me, context.Now) : [],
                .. If(hasCalendar, Routes.MyCalendar.Button(StandingText.Calendar, round)),
                .. If(SwapChanges.WhyCannotSwap(round, me.Id) is null, CommonButtons.Swap(round)),
                .. If(expectsNews && !me.WantsDirect, CommonButtons.RemindMe(round, context.Platform.Traits)),
                .. StopTakingPart(context),
            ],
        };
    }

    /// <summary>For an instructor who has been trying the round out.</summary>
    public static Button[] StopTakingPart(RequestContext context) =>
        If(context.IsInstructor, Routes.Withdraw.Button(StandingText.StopTakingPart, context.Round));

    private static ScreenBlock[] Unplaced(RequestContext context, bool mayRank) =>
    [
        .. AnswerPanel.Blocks(context.Round, context.Me),
        WhatComesNext(context, mayRank),
        .. TeamPanel.Sharing(context.Round, context.Me),
    ];

    private static Paragraph WhatComesNext(RequestContext context, bool mayRank)
    {
        var (round, me) = (context.Round, context.Me);
        if (round.Result is not null)
        {
            return new(StandingText.NoTopic(round, me));
        }

        return mayRank ? AnswerPanel.Progress(round, me, context.Now) : new(StandingText.AwaitResult(round.RankerFor(me)));
    }

    private static ScreenBlock[] Placed(Round round, Participant me, Place place)
    {
        var topic = round.Menu.Find(place.Topic)!;
        List<ScreenBlock> blocks =
        [
            new Paragraph(StandingText.YourTopic(round, me, topic)),
            .. IfAny(topic.Description, description => new Paragraph(Sentence(description))),
            .. IfAny(StandingText.GroupMates(round, place), mates => new Paragraph(mates)),
        ];
        if (round.DateOf(place.GroupKey) is { } date)
        {
            var when = round.HasPresented(me.Id) ? StandingText.YouPresented(date) : StandingText.YouPresent(round, date);
            blocks.Add(new Paragraph(when));
        }

        return [.. blocks];
    }
}
