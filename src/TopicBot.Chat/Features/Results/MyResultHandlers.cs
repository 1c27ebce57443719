using TopicBot.Assigning.Courses;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Rounds.Queries;
using TopicBot.Rounds.State;
using static TopicBot.Chat.Screens.ScreenParts;

namespace TopicBot.Chat.Features.Results;

/// <summary>
/// A student's own ranking, and later their topic. Why it is no better one takes solving, and may need a second click.
/// </summary>
internal static class MyResultHandlers
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    public static CommandDefinition MineCommand { get; } =
        new(MyResultText.Help) { Prefers = [RoundPhase.Open, RoundPhase.Closed, RoundPhase.Announced] };

    public static async Task<ChatReply> ShowAsync(RequestContext context)
    {
        if (StandingScreens.ForOutsider(context) is { } outsider)
        {
            return outsider;
        }

        var (round, me) = (context.Round, context.Me);
        var screen = StandingScreens.ForStudent(context);
        if (round.PlaceOf(me.Id) is not { } place || !RankedAnyHigher(round.RankingOf(me), place))
        {
            return screen;
        }

        if (round.StandingProof() is not { } proof || (proof.Kept is not null && round.HasPresented(me.Id)))
        {
            return screen.Append(new SmallPrint(MyResultText.CannotSayWhy));
        }

        var job = WhyNotJob.Start(context.Services.Solves, round, me.Id, proof);
        if (!await job.FinishesWithinAsync(Patience, context.Cancellation))
        {
            return screen with { Buttons = [Routes.Mine.Button(MyResultText.WhyNot, round), .. screen.Buttons] };
        }

        var reasons = await job.Completion;
        if (reasons.Count == 0)
        {
            return screen.Append(new SmallPrint(MyResultText.CannotSayWhy));
        }

        var showsFigures = ShowsFigures(round);
        var lines = reasons.Select(reason => MyResultText.Describe(round, me, reason, showsFigures));
        return screen.Append(Listed(MyResultText.WhyNot, lines));
    }

    private static bool RankedAnyHigher(Ranking ranking, Place place) => ranking.Count > 0 && ranking.RankOf(place.Topic) != 1;

    /// <summary>Ratings have no ranks to count a loss in, and in a very small class it is plain whose loss it is.</summary>
    private static bool ShowsFigures(Round round)
    {
        var rankers = round.StandingPlaces().Select(round.HolderOf).Count(person => person.PickedCodes.Any(round.Menu.Has));
        return round.Settings.Ask != AskMode.Rate && rankers >= RankSpread.FewestForAnonymity;
    }
}
