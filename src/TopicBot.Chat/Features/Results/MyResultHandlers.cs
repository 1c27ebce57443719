using TopicBot.Assigning;
using TopicBot.Assigning.Outcomes;
using TopicBot.Assigning.Scoring;
using TopicBot.Chat.Handling;
using TopicBot.Chat.Jobs;
using TopicBot.Chat.Panels;
using TopicBot.Chat.Panels.Standing;
using TopicBot.Chat.Routing;
using TopicBot.Chat.Screens;
using TopicBot.Files.Exports;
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
        if (!WhyNotExplainer.HasReasons(round.RankingOf(me), round.PlacesOf(me.Id)))
        {
            return screen;
        }

        if (round.StandingProof() is not { } proof || (proof.Kept is not null && round.PlacesAheadOf(me.Id).Count == 0))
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

    public static ChatReply Calendar(RequestContext context)
    {
        var (round, me) = (context.Round, context.Me);
        var standing = round.StandingPlaces();
        var talks = new Allocation(round.PlacesOf(me.Id).SelectMany(place => standing.PlacesIn(place.GroupKey)));
        if (RoundReport.Of(round, talks, context.Now) is not { Schedule.Dates.Count: > 0 } report)
        {
            return Say(MyResultText.NoDates, CommonButtons.MyResult(round));
        }

        return Say(MyResultText.AboutCalendar, CommonButtons.MyResult(round)) with
        {
            Files = [ReportExporter.WriteCalendarOf(report, me.Id.Value)],
        };
    }

    /// <summary>Ratings have no ranks to count a loss in, and in a very small class it is plain whose loss it is.</summary>
    private static bool ShowsFigures(Round round)
    {
        var rankers = round.StandingPlaces()
            .Select(round.HolderOf)
            .Distinct()
            .Count(person => person.PickedCodes.Any(round.Menu.Has));
        return round.Settings.Ask != AskMode.Rate && rankers >= RankSpread.FewestForAnonymity;
    }
}
